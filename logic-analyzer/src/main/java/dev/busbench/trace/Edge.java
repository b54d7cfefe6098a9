package dev.busbench.trace;

/** Which edges count. An edge is a change between the two logic levels; the ends of a gap are not edges. */
public enum Edge {
    RISING,
    FALLING,
    EITHER;

    /** Whether a change between these levels is such an edge. */
    public boolean matches(Level before, Level after) {
        return before.isKnown()
                && after.isKnown()
                && before != after
                && (this == EITHER || (this == RISING) == (after == Level.HIGH));
    }
}
