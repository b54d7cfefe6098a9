package dev.busbench.reports.internal.baseline;

import dev.busbench.record.internal.ComparisonRecord.Drift;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.rule.Side;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A timing figure's mean or a measurement, as a comparison sees it.
 *
 * @param scale what the tolerance is a share of
 * @param at when its worst value was measured, if that is known
 */
record ComparedValue(
        String name,
        String unit,
        double value,
        double resolution,
        double scale,
        @Nullable Long at) {
    /** These tell of the machine that ran the harness, not of the device. */
    private static final Set<String> HARNESS_OWN = Set.of("harness jitter", "harness reaction");

    /** In a test of the master, these are the times of the slaves that the harness plays. */
    private static final Set<String> SLAVES_OWN = Set.of("reply latency", "roll call latency", "reading latency");

    static List<ComparedValue> of(TestRecord test) {
        List<TimingRecord> timings = test.timings().stream()
                .filter(timing -> timing.count() > 0 && !HARNESS_OWN.contains(timing.name()))
                .filter(timing -> test.dut() != Side.MASTER || !SLAVES_OWN.contains(timing.name()))
                .toList();
        List<ComparedValue> figures = new ArrayList<>();
        timings.forEach(timing -> figures.add(of(timing, timing.resolution(), timing.worstAtNs())));
        for (MeasurementRecord value : test.measurements()) {
            // A measurement states no resolution, but comes from the same trace as the timing figures.
            double resolution = timings.stream()
                    .filter(timing -> timing.unit().equals(value.unit()))
                    .mapToDouble(TimingRecord::resolution)
                    .max()
                    .orElse(0);
            TimingRecord.of(value).ifPresent(one -> figures.add(of(one, resolution, null)));
        }
        return figures;
    }

    private static ComparedValue of(TimingRecord timing, double resolution, @Nullable Long at) {
        Double low = timing.low();
        Double high = timing.high();
        // An error that should be 0 doubles at the least noise, so it is weighed against its limits.
        double floor = low != null && high != null && low < 0 && high > 0 ? Math.min(-low, high) : 0;
        return new ComparedValue(
                timing.name(), timing.unit(), timing.mean(), resolution, Math.max(floor, Math.abs(timing.mean())), at);
    }

    String key() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** A time may move by {@code extraNanos} more than the tolerance. */
    Drift driftTo(ComparedValue now, String test, double tolerance, long extraNanos) {
        long extra = unit.equals(Unit.NANOSECONDS.symbol()) ? extraNanos : 0;
        double allowed = scale * tolerance / 100 + resolution + now.resolution + extra;
        Verdict verdict = Math.abs(now.value - value) > allowed ? Verdict.FAIL : Verdict.PASS;
        return new Drift(test, name, unit, value, now.value, allowed, verdict);
    }
}
