package dev.busbench.trace.internal;

/** A long trace could not be kept. That is the host's fault, and says nothing about the device. */
public final class SpillException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SpillException(String message, Throwable cause) {
        super(message, cause);
    }
}
