package dev.busbench.timing;

import java.time.Duration;

/** The range that a value must lie in, ends included. An open end is infinite. */
public record Limits(double min, double max, Unit unit) {

    /** No limit: the value is only reported. */
    public static Limits none(Unit unit) {
        return new Limits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, unit);
    }

    /** A lower limit alone. */
    public static Limits atLeast(Quantity min) {
        return new Limits(min.value(), Double.POSITIVE_INFINITY, min.unit());
    }

    /** An upper limit alone. */
    public static Limits atMost(Quantity max) {
        return new Limits(Double.NEGATIVE_INFINITY, max.value(), max.unit());
    }

    /** One value and no other. */
    public static Limits exactly(Quantity value) {
        return new Limits(value.value(), value.value(), value.unit());
    }

    /**
     * A nominal value with a tolerance. A tolerance in the nominal's own unit is absolute, so 80 % within 2 % is 78 %
     * to 82 %. On any other unit a percentage is relative.
     */
    public static Limits around(Quantity nominal, Quantity tolerance) {
        boolean absolute = tolerance.unit().equals(nominal.unit());
        if (!absolute && !tolerance.unit().equals(Unit.PERCENT)) {
            throw new IllegalArgumentException(tolerance + " is no tolerance for " + nominal);
        }
        double slack = absolute ? tolerance.value() : Math.abs(nominal.value()) * tolerance.value() / 100;
        return new Limits(nominal.value() - slack, nominal.value() + slack, nominal.unit());
    }

    /** A shortest time. */
    public static Limits atLeast(Duration min) {
        return atLeast(Quantity.of(min));
    }

    /** From one time to another. */
    public static Limits between(Duration min, Duration max) {
        return new Limits(atLeast(min).min(), atMost(max).max(), atLeast(min).unit());
    }

    /** A longest time. */
    public static Limits atMost(Duration max) {
        return atMost(Quantity.of(max));
    }

    /** One time and no other. */
    public static Limits exactly(Duration time) {
        return exactly(Quantity.of(time));
    }

    /** A nominal time with a tolerance. */
    public static Limits around(Duration nominal, Duration tolerance) {
        return around(Quantity.of(nominal), Quantity.of(tolerance));
    }

    /** A nominal time with a tolerance in percent. */
    public static Limits around(Duration nominal, Quantity tolerance) {
        return around(Quantity.of(nominal), tolerance);
    }

    /** Whether there is a limit at either end. */
    public boolean isBounded() {
        return Double.isFinite(min) || Double.isFinite(max);
    }

    /** The distance from a value to the nearer limit; negative outside the limits. */
    public double margin(double value) {
        return Math.min(value - min, max - value);
    }

    /** Judges a value that was measured to within {@code resolution}. Nearer to a limit than that is inconclusive. */
    public Verdict judge(double value, double resolution) {
        if (!isBounded()) {
            return Verdict.PASS;
        }
        double margin = margin(value);
        if (Math.abs(margin) < resolution) {
            return Verdict.INCONCLUSIVE;
        }
        return margin >= 0 ? Verdict.PASS : Verdict.FAIL;
    }

    @Override
    public String toString() {
        if (min == max) {
            return unit.format(min);
        }
        if (Double.isFinite(min)) {
            return Double.isFinite(max) ? unit.format(min) + " to " + unit.format(max) : "at least " + unit.format(min);
        }
        return Double.isFinite(max) ? "at most " + unit.format(max) : "no limit";
    }
}
