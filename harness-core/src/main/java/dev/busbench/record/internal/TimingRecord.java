package dev.busbench.record.internal;

import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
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
        Verdict verdict) {

    /** The stored form of a distribution. */
    public static TimingRecord of(Distribution timing) {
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
                timing.verdict());
    }
}
