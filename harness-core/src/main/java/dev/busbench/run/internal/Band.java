package dev.busbench.run.internal;

import dev.busbench.record.internal.Measurement;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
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
        return new Band(
                limits,
                new Limits(
                        limits.min() + guard(limits, limits.min()),
                        limits.max() - guard(limits, limits.max()),
                        limits.unit()));
    }

    private static double guard(Limits limits, double limit) {
        if (!Double.isFinite(limit)) {
            return 0;
        }
        double range = limits.max() - limits.min();
        double guard = GUARD * (Double.isFinite(range) ? range : Math.abs(limit));
        // A count does not drift by a fraction: 3 of at least 3 is all there is to have.
        boolean counts = limits.unit().equals(Unit.NONE) && isWhole(limits.min()) && isWhole(limits.max());
        return counts ? Math.floor(guard) : guard;
    }

    private static boolean isWhole(double limit) {
        return limit == Math.rint(limit);
    }

    /** Judges a value that is known to within {@code resolution}. */
    public Measurement judge(String name, double value, double resolution) {
        Verdict verdict = limits.judge(value, resolution);
        return new Measurement(name, value, limits, verdict, verdict == Verdict.PASS && inner.margin(value) < 0);
    }
}
