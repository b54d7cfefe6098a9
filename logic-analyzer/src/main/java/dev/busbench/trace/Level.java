package dev.busbench.trace;

/** The level of a wire. */
public enum Level {
    LOW,
    HIGH,
    /** Not known: not captured yet, or edges were lost. */
    UNKNOWN,
    /** Known to be undriven, as a simulator's {@code z}. */
    FLOATING;

    /** {@link #HIGH} or {@link #LOW}. */
    public static Level of(boolean high) {
        return high ? HIGH : LOW;
    }

    /** Whether this is a logic level. */
    public boolean isKnown() {
        return this == LOW || this == HIGH;
    }
}
