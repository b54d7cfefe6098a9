package dev.busbench.bench;

/** The bench is broken, so nothing can be said about the device. The message says how to mend it. */
public class BenchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BenchException(String message) {
        super(message);
    }

    public BenchException(String message, Throwable cause) {
        super(message, cause);
    }
}
