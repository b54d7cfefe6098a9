package dev.busbench.timing;

import java.time.Duration;

/** A value with its unit. */
public record Quantity(double value, Unit unit) {

    /** A percentage, from 0 to 100. */
    public static Quantity percent(double percent) {
        return new Quantity(percent, Unit.PERCENT);
    }

    /** A time in nanoseconds. */
    public static Quantity nanos(double nanos) {
        return new Quantity(nanos, Unit.NANOSECONDS);
    }

    /** A time in microseconds. */
    public static Quantity micros(double micros) {
        return nanos(micros * 1e3);
    }

    /** A time in milliseconds. */
    public static Quantity millis(double millis) {
        return nanos(millis * 1e6);
    }

    /** A time. */
    public static Quantity of(Duration time) {
        return nanos((double) time.toNanos());
    }

    /** A rate. */
    public static Quantity hertz(double hertz) {
        return new Quantity(hertz, Unit.HERTZ);
    }

    /** A plain number. */
    public static Quantity count(double count) {
        return new Quantity(count, Unit.NONE);
    }

    @Override
    public String toString() {
        return unit.format(value);
    }
}
