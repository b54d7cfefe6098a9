package dev.busbench.margin.internal;

import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.trace.Nanos;
import java.math.BigDecimal;

/** The unit of a swept value. */
public enum Scale {
    NANOSECONDS("ns"),
    HERTZ("Hz"),
    PERCENT("%"),
    COUNT("");

    private final String symbol;

    Scale(String symbol) {
        this.symbol = symbol;
    }

    /** Reads a value as a user types it. A percentage may be negative. */
    public double parse(String text) {
        return switch (this) {
            case NANOSECONDS -> (double) Values.duration(text);
            case HERTZ -> Values.frequency(text);
            case PERCENT ->
                text.strip().startsWith("-") ? 0 - Values.percent(text.strip().substring(1)) : Values.percent(text);
            case COUNT -> Values.integer(text, 0, Integer.MAX_VALUE);
        };
    }

    /** A value for people. */
    public String format(double value) {
        return this == NANOSECONDS ? Nanos.format(value) : (plain(value) + " " + symbol).strip();
    }

    /** A value that {@link #parse} reads back exactly. */
    String typed(double value) {
        return plain(value) + symbol;
    }

    /** The smallest step that the unit has. */
    double grain() {
        return this == NANOSECONDS || this == COUNT ? 1 : 0.001;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
