package dev.busbench.timing;

import dev.busbench.trace.Nanos;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The statistics of one figure that was measured many times. With a count of 0 the figures are NaN. The 99th percentile
 * and the histogram are good to three digits; the other figures are exact.
 *
 * @param resolution how well each value is known, in the unit of the limits
 * @param worstAt when the value with the least margin was measured; with no limits, the largest value, or the least of a
 *     figure that could only have a lower limit
 * @param histogram counts in equal bins from {@code min} to {@code max}
 */
public record Distribution(
        String name,
        Limits limits,
        double resolution,
        long count,
        double min,
        double mean,
        double p99,
        double max,
        long worstAt,
        List<Long> histogram) {

    /** The same figures under another name, or against other limits. */
    @API(status = API.Status.INTERNAL)
    public Distribution named(String other, Limits against) {
        return new Distribution(other, against, resolution, count, min, mean, p99, max, worstAt, histogram);
    }

    /** The unit of every figure. */
    public Unit unit() {
        return limits.unit();
    }

    /** The least distance from any value to a limit; negative if one is outside, infinite with no limits. */
    public double margin() {
        return Math.min(limits.margin(min), limits.margin(max));
    }

    /** Whether every value is within the limits. */
    public Verdict verdict() {
        return count == 0 ? Verdict.NOT_OBSERVED : limits.judge(min, resolution).and(limits.judge(max, resolution));
    }

    /** The worst value and its time, beside the limits. */
    public String describe() {
        String seen = count == 0
                ? " could not be measured"
                : " was " + unit().format(worst()) + " at " + Nanos.instant(worstAt);
        return name + seen + "; it must be " + limits;
    }

    /** The value that is furthest outside the limits, or nearest to one. */
    public double worst() {
        return limits.margin(min) < limits.margin(max) ? min : max;
    }
}
