package dev.busbench.timing;

import dev.busbench.input.Names;

/** What the evidence shows, from the weakest statement to the one that outweighs all others. */
public enum Verdict {
    /** Nothing exercised it. */
    NOT_OBSERVED,
    PASS,
    /** Edges were lost, or a value is within the capture's resolution of its limit. */
    INCONCLUSIVE,
    FAIL;

    /** The verdict of two pieces of evidence together. */
    public Verdict and(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The verdict as it is printed and stored, such as {@code not-observed}. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
