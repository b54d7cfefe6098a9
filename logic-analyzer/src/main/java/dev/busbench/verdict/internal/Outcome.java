package dev.busbench.verdict.internal;

import dev.busbench.input.Names;
import dev.busbench.timing.Verdict;

/** How a test or a run ended, from the weakest statement to the one that outweighs all others. */
public enum Outcome {
    SKIPPED,
    PASS,
    INCONCLUSIVE,
    FAIL,
    /** The bench broke. It outweighs a failure, which the broken bench may have caused. */
    ERROR,
    /** The run was stopped, by a signal or an operator. */
    ABORTED;

    /** Whether the test was cut short, so that its trace says nothing about the device. */
    public boolean isCutShort() {
        return this == ERROR || this == ABORTED;
    }

    /** The outcome that a verdict stands for. */
    public static Outcome of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case INCONCLUSIVE, NOT_OBSERVED -> INCONCLUSIVE;
        };
    }

    /** The weightier of the two. */
    public Outcome and(Outcome other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
