package dev.busbench.junit.internal;

import dev.busbench.junit.Measurements;
import dev.busbench.record.internal.Measurement;
import dev.busbench.run.internal.LimitSource;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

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
        timings.add(timing.named(timing.name(), limitsOf(timing.name(), timing.limits())));
    }

    /** The limits that count for a measurement: those of a limits file, or else its own. */
    Limits limitsOf(String name, Limits own) {
        return source.limitsOf(name, own).limits();
    }

    List<Measurement> values() {
        return List.copyOf(values);
    }

    List<Distribution> timings() {
        return timings.stream().filter(timing -> timing.count() > 0).toList();
    }

    /** What they report to the verdict policy. */
    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        values.forEach(value -> report(facts, value.verdict(), value::describe));
        timings.forEach(timing -> report(facts, verdict(timing), () -> "measurement " + timing.describe()));
        long taken =
                values.stream().filter(value -> !Double.isNaN(value.value())).count()
                        + timings().size();
        facts.add(Fact.counted(Fact.Kind.OBSERVED, taken));
        return facts;
    }

    private static void report(List<Fact> facts, Verdict verdict, Supplier<String> text) {
        if (verdict == Verdict.FAIL || verdict == Verdict.INCONCLUSIVE) {
            facts.add(Fact.of(verdict == Verdict.FAIL ? Fact.Kind.CHECK_FAILED : Fact.Kind.UNDECIDED, text.get()));
        }
    }

    private static Verdict verdict(Distribution timing) {
        return timing.count() == 0 && timing.limits().isBounded() ? Verdict.FAIL : timing.verdict();
    }
}
