package dev.busbench.station.internal.operator;

/** A request that is not carried out, with the words for the operator. */
final class RefusedException extends RuntimeException {
    static final int BAD_REQUEST = 400;
    static final int NO_TOKEN = 401;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int CONFLICT = 409;
    private static final long serialVersionUID = 1;

    private final int status;

    RefusedException(int status, String why) {
        super(why);
        this.status = status;
    }

    int status() {
        return status;
    }
}
