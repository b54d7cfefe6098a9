package dev.busbench.station.internal.operator;

import dev.busbench.input.Names;

/** A request that is not carried out, with the words for the operator. */
final class RefusedException extends RuntimeException {
    static final int BAD_REQUEST = 400;
    static final int NO_TOKEN = 401;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int CONFLICT = 409;
    private static final long serialVersionUID = 1;

    private final int status;
    private final String until;

    RefusedException(int status, String why) {
        this(status, why, "");
    }

    private RefusedException(int status, String why, String until) {
        super(why);
        this.until = until;
        this.status = status;
    }

    /** Refuses a board by its name. The page drops the refusal once what it waits for, {@code until}, has come. */
    static RefusedException notStarted(String serial, String why, String until) {
        return new RefusedException(CONFLICT, "Not started: " + Names.quote(serial) + ": " + why, until);
    }

    /** The attempt whose end lifts the refusal, or {@link SignIn#AWAITED}; empty if waiting does not help. */
    String until() {
        return until;
    }

    int status() {
        return status;
    }
}
