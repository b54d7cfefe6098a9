package dev.busbench.record.internal;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;
import org.jspecify.annotations.Nullable;

/** One measured value. A value that is no finite number, and a limit that is not set, are null. */
public record MeasurementRecord(
        String name,
        @Nullable Double value,
        String unit,
        @Nullable Double low,
        @Nullable Double high,
        Verdict verdict,
        boolean marginal) {

    /** The stored form of a measurement. */
    public static MeasurementRecord of(Measurement measured) {
        Limits limits = measured.limits();
        return new MeasurementRecord(
                measured.name(),
                finite(measured.value()),
                limits.unit().symbol(),
                finite(limits.min()),
                finite(limits.max()),
                measured.verdict(),
                measured.marginal());
    }

    static @Nullable Double finite(double number) {
        return Double.isFinite(number) ? number : null;
    }
}
