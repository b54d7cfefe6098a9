package dev.busbench.station.internal.acceptance;

/** The retest policy does not let a board be tested. It was not powered, and has no new record. */
public final class BoardRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BoardRefusedException(String reason) {
        super(reason);
    }
}
