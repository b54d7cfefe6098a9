package dev.busbench.rule;

/**
 * Traffic of one kind that the rules did not judge, or not in full.
 *
 * @param first where and why, for the earliest of them
 */
public record Omission(Kind kind, long count, Violation first) {

    /** Why it was not judged. */
    public enum Kind {
        /** The capture's start, its end or a gap cuts the exchange. */
        CUT,
        /** The frame is whole, but its place in an exchange is not known. */
        LEFT_OUT,
        /** The same, while the harness disturbed the bus on purpose. */
        PROVOKED,
        /** The master did not wait for the reply, or it was late by less than the port's latency. */
        DOUBTFUL_REPLY,
        /** Nothing answered a request to an address that the parameters do not list. */
        UNLISTED_ADDRESS,
        /** A line was active while the board started. Each start-up counts once. */
        START_UP,
        /** Another master sent it on a bench whose master is the harness. That is a bench error. */
        FOREIGN
    }
}
