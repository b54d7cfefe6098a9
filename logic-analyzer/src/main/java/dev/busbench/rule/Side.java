package dev.busbench.rule;

import dev.busbench.input.Names;

/** A side of a bus: whose duty a rule is, or which side is the device under test. */
public enum Side {
    MASTER,
    SLAVES,
    /** A rule that both sides share; as the device under test, {@code all}. */
    BOTH;

    /** Whether the two have a side in common. */
    public boolean overlaps(Side other) {
        return this == other || this == BOTH || other == BOTH;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
