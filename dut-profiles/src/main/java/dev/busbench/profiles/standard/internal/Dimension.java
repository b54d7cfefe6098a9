package dev.busbench.profiles.standard.internal;

import dev.busbench.input.Values;
import dev.busbench.timing.Unit;

/** How a figure's limits are typed and shown. */
public enum Dimension {
    TIME(Unit.NANOSECONDS),
    /** A clock rate, which is measured as a period. */
    RATE(new Unit("kHz")),
    PERCENT(Unit.PERCENT);

    private static final double KILO = 1e3;

    @SuppressWarnings("ImmutableEnumChecker") // A record of one string.
    final Unit unit;

    Dimension(Unit unit) {
        this.unit = unit;
    }

    double parse(String text) {
        return switch (this) {
            case TIME -> (double) Values.duration(text);
            case RATE -> Values.frequency(text) / KILO;
            case PERCENT -> Values.percent(text);
        };
    }

    /** A period in nanoseconds as a rate in kilohertz, or the other way. */
    static double inverse(double value) {
        return 1e9 / KILO / value;
    }
}
