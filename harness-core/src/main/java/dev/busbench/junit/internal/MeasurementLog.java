package dev.busbench.junit.internal;

import dev.busbench.junit.Measurements;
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

    @Override
    public void check(String name, Quantity value, Limits limits, double resolution) {
        if (!value.unit().equals(limits.unit())) {
            throw new IllegalArgumentException(name + ": " + value + " and its limits, " + limits + ", differ in unit");
        }
        values.add(new Measurement(name, value.value(), limits, limits.judge(value.value(), resolution)));
    }

    @Override
    public void check(Distribution timing) {
        timings.add(timing);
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
