package dev.busbench.trace.internal;

/** Thrown by a sink that has seen enough. */
public final class StopReading extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StopReading() {
        super(null, null, false, false);
    }

    /** Streams, and returns whether a sink stopped that early. */
    public static boolean around(Runnable streaming) {
        try {
            streaming.run();
            return false;
        } catch (StopReading stop) {
            return true;
        }
    }
}
