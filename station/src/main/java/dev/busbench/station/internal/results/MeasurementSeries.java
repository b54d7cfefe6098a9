package dev.busbench.station.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of one measurement, oldest first. */
final class MeasurementSeries {
    private static final int BINS = 20;
    private static final int MOST_POINTS = 200;

    private RecordRow.Column latest;
    private double[] values = new double[16];
    private long[] times = new long[16];
    private int count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    MeasurementSeries(RecordRow.Column column) {
        latest = column;
    }

    void add(RecordRow.Column column, double value, long epochMillis) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
            times = Arrays.copyOf(times, 2 * count);
        }
        latest = column;
        values[count] = value;
        times[count++] = epochMillis;
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    Stats.MeasurementStats figure() {
        double mean = mean(0, count);
        double squares = 0;
        long[] bins = new long[max > min ? BINS : 1];
        for (int i = 0; i < count; i++) {
            squares += (values[i] - mean) * (values[i] - mean);
            bins[max > min ? Math.min(BINS - 1, (int) ((values[i] - min) / (max - min) * BINS)) : 0]++;
        }
        double deviation = count < 2 ? 0 : Math.sqrt(squares / (count - 1));
        List<Stats.Point> trend = new ArrayList<>();
        int group = (count + MOST_POINTS - 1) / MOST_POINTS;
        for (int from = 0; from < count; from += group) {
            trend.add(new Stats.Point(times[from], mean(from, Math.min(count, from + group))));
        }
        return new Stats.MeasurementStats(
                latest.name(),
                latest.unit(),
                latest.low(),
                latest.high(),
                count,
                min,
                mean,
                max,
                deviation,
                cpk(mean, deviation),
                Arrays.stream(bins).boxed().toList(),
                trend);
    }

    /** Summed as offsets from the first, so that equal values have exactly their own mean, and no spread. */
    private double mean(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] - values[from];
        }
        return values[from] + (sum / (to - from));
    }

    private @Nullable Double cpk(double mean, double deviation) {
        Double low = latest.low();
        Double high = latest.high();
        double room = Math.min(
                low == null ? Double.POSITIVE_INFINITY : mean - low,
                high == null ? Double.POSITIVE_INFINITY : high - mean);
        double cpk = room / (3 * deviation);
        return Double.isFinite(cpk) ? cpk : null;
    }
}
