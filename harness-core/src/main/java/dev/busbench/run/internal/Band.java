package dev.busbench.run.internal;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;

/**
 * A measurement's limits with their guard band.
 *
 * @param inner a value that passes but lies outside these is marginal
 */
public record Band(Limits limits, Limits inner) {
    private static final double GUARD = 0.05;

    /** The default guard band: 5 % of the range at each end, or 5 % of a limit that stands alone. */
    public static Band of(Limits limits) {
        double range = limits.max() - limits.min();
        return new Band(
                limits,
                new Limits(
                        limits.min() + guard(limits.min(), range),
                        limits.max() - guard(limits.max(), range),
                        limits.unit()));
    }

    private static double guard(double limit, double range) {
        return Double.isFinite(limit) ? GUARD * (Double.isFinite(range) ? range : Math.abs(limit)) : 0;
    }

    /** Judges a value that is known to within {@code resolution}. */
    public Measurement judge(String name, double value, double resolution) {
        Verdict verdict = limits.judge(value, resolution);
        return new Measurement(name, value, limits, verdict, verdict == Verdict.PASS && inner.margin(value) < 0);
    }
}
