package dev.busbench.junit.internal;

import dev.busbench.junit.Measurements;
import dev.busbench.run.internal.LimitSource;
import dev.busbench.run.internal.Measurement;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The measurements of one test. */
final class MeasurementLog implements Measurements {
    private final List<Measurement> values = new ArrayList<>();
    private final List<Distribution> timings = new ArrayList<>();
    private final LimitSource source;

    MeasurementLog(LimitSource source) {
        this.source = source;
    }

    @Override
    public void check(String name, Quantity value, Limits limits, double resolution) {
        if (!value.unit().equals(limits.unit())) {
            throw new IllegalArgumentException(name + ": " + value + " and its limits, " + limits + ", differ in unit");
        }
        values.add(source.limitsOf(name, limits).judge(name, value.value(), resolution));
    }

    @Override
    public void check(Distribution timing) {
        timings.add(new Distribution(
                timing.name(),
                source.limitsOf(timing.name(), timing.limits()).limits(),
                timing.resolution(),
                timing.count(),
                timing.min(),
                timing.mean(),
                timing.p99(),
                timing.max(),
                timing.worstAt(),
                timing.histogram()));
    }

    List<Measurement> values() {
        return List.copyOf(values);
    }

    List<Distribution> timings() {
        return timings.stream().filter(timing -> timing.count() > 0).toList();
    }

    List<String> describe(Verdict verdict) {
        return Stream.concat(
                        values.stream()
                                .filter(value -> value.verdict() == verdict)
                                .map(Measurement::describe),
                        timings.stream()
                                .filter(timing -> verdict(timing) == verdict)
                                .map(timing -> "measurement " + timing.describe()))
                .toList();
    }

    private static Verdict verdict(Distribution timing) {
        return timing.count() == 0 && timing.limits().isBounded() ? Verdict.FAIL : timing.verdict();
    }
}
