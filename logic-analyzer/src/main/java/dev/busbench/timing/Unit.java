package dev.busbench.timing;

import dev.busbench.trace.Nanos;

/** A unit of measurement, by its symbol. Times are always held in {@link #NANOSECONDS}, and printed in a handy unit. */
public record Unit(String symbol) {
    public static final Unit NANOSECONDS = new Unit("ns");
    public static final Unit PERCENT = new Unit("%");
    public static final Unit HERTZ = new Unit("Hz");
    public static final Unit NONE = new Unit("");

    /** A value with this unit, for people. */
    public String format(double value) {
        return equals(NANOSECONDS) ? Nanos.format(value) : (Nanos.digits(value) + " " + symbol).strip();
    }
}
