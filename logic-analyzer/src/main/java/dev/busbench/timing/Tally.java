package dev.busbench.timing;

import java.util.Arrays;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramIterationValue;
import org.apiguardian.api.API;

/** Gathers values of zero or more into a {@link Distribution}, in memory that does not grow with their number. */
public final class Tally {
    private static final int BINS = 24;
    private static final int SIGNIFICANT_DIGITS = 3;

    private final String name;
    private final Limits limits;
    private final double resolution;
    private final double surelyAbove;
    private final double surelyBelow;
    /** The histogram holds whole numbers, so units with small values are scaled up. */
    private final double scale;

    private final Histogram histogram = new Histogram(SIGNIFICANT_DIGITS);
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double sum;
    private long minAt;
    private long maxAt;
    private boolean isLeastWorst;

    public Tally(String name, Limits limits, double resolution) {
        this.name = name;
        this.limits = limits;
        this.resolution = resolution;
        this.surelyAbove = limits.min() + resolution;
        this.surelyBelow = limits.max() - resolution;
        this.scale = limits.unit().equals(Unit.NANOSECONDS) ? 1 : 1000;
    }

    /** The limits that values are judged against. */
    public Limits limits() {
        return limits;
    }

    /** Makes the least value the worst one while there are no limits, as for a set-up time. */
    @API(status = API.Status.INTERNAL)
    public void leastIsWorst() {
        isLeastWorst = !limits.isBounded();
    }

    /** Adds a value that was measured at {@code time}, and judges it. */
    public Verdict add(long time, double value) {
        if (value < min || value > max) {
            widen(time, value);
        }
        sum += value;
        histogram.recordValue(Math.max(0, (long) (value * scale)));
        return value >= surelyAbove && value <= surelyBelow ? Verdict.PASS : limits.judge(value, resolution);
    }

    private void widen(long time, double value) {
        if (value < min) {
            min = value;
            minAt = time;
        }
        if (value > max) {
            max = value;
            maxAt = time;
        }
    }

    /** The statistics so far. */
    public Distribution distribution() {
        long count = histogram.getTotalCount();
        if (count == 0) {
            double none = Double.NaN;
            return new Distribution(name, limits, resolution, 0, none, none, none, none, 0, List.of());
        }
        double p99 = clamp(histogram.getValueAtPercentile(99) / scale);
        long worstAt = isLeastWorst || limits.margin(min) < limits.margin(max) ? minAt : maxAt;
        return new Distribution(name, limits, resolution, count, min, sum / count, p99, max, worstAt, bins());
    }

    private List<Long> bins() {
        long[] bins = new long[max > min ? BINS : 1];
        for (HistogramIterationValue step : histogram.recordedValues()) {
            double value = clamp(histogram.medianEquivalentValue(step.getValueIteratedTo()) / scale);
            int bin = max > min ? (int) ((value - min) / (max - min) * BINS) : 0;
            bins[Math.min(bin, bins.length - 1)] += step.getCountAtValueIteratedTo();
        }
        return Arrays.stream(bins).boxed().toList();
    }

    private double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
