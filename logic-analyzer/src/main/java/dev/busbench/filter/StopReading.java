package dev.busbench.filter;

/** Thrown by a sink that has seen enough. */
final class StopReading extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StopReading() {
        super(null, null, false, false);
    }

    /** Streams, and returns whether a sink stopped that early. */
    static boolean around(Runnable streaming) {
        try {
            streaming.run();
            return false;
        } catch (StopReading stop) {
            return true;
        }
    }
}
