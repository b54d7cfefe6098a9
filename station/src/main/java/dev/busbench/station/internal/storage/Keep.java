package dev.busbench.station.internal.storage;

import dev.busbench.verdict.internal.Outcome;

/** Which boards keep their traces and their report. Every board keeps its record. */
public enum Keep {
    ALL,
    /** All boards but those that passed. */
    FAILURES;

    /** Whether a board with this outcome keeps them. */
    public boolean covers(Outcome outcome) {
        return this == ALL || outcome != Outcome.PASS;
    }
}
