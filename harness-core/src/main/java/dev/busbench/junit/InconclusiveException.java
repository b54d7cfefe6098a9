package dev.busbench.junit;

/** The evidence neither passes nor fails the device. To JUnit it is an error, so that a build does not go green. */
public final class InconclusiveException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InconclusiveException(String message) {
        super("inconclusive: " + message);
    }
}
