package dev.busbench.record.internal;

import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The statistics of one timing figure. {@code low} and {@code high} are its limits, null where there is none. */
public record TimingRecord(
        String name,
        String unit,
        long count,
        double min,
        double mean,
        double p99,
        double max,
        @Nullable Double low,
        @Nullable Double high,
        @Nullable Double margin,
        Verdict verdict,
        double resolution,
        long worstAtNs) {

    /** The stored form of a distribution. */
    public static TimingRecord of(Distribution timing, Verdict verdict) {
        return new TimingRecord(
                timing.name(),
                timing.unit().symbol(),
                timing.count(),
                timing.min(),
                timing.mean(),
                timing.p99(),
                timing.max(),
                MeasurementRecord.finite(timing.limits().min()),
                MeasurementRecord.finite(timing.limits().max()),
                MeasurementRecord.finite(timing.margin()),
                verdict,
                timing.resolution(),
                timing.worstAt());
    }

    /** A measurement as a figure of one value; empty if it is no number. */
    public static Optional<TimingRecord> of(MeasurementRecord one) {
        return Optional.ofNullable(one.value())
                .map(value -> new TimingRecord(
                        one.name(),
                        one.unit(),
                        1,
                        value,
                        value,
                        value,
                        value,
                        one.low(),
                        one.high(),
                        null,
                        one.verdict(),
                        0,
                        0));
    }

    /** This and a later round's values together. The percentile is the higher of the two, which is an upper bound. */
    public TimingRecord and(TimingRecord later) {
        long both = count + later.count;
        Double other = later.margin;
        return new TimingRecord(
                name,
                unit,
                both,
                Math.min(min, later.min),
                mean + (later.mean - mean) * later.count / both,
                Math.max(p99, later.p99),
                Math.max(max, later.max),
                low,
                high,
                margin == null || other == null ? null : Double.valueOf(Math.min(margin, other)),
                verdict.and(later.verdict),
                Math.max(resolution, later.resolution),
                worstAtNs);
    }
}
