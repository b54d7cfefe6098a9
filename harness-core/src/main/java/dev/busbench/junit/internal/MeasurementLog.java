package dev.busbench.junit.internal;

import dev.busbench.junit.InconclusiveException;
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
    private final boolean stops;

    /** With {@code stops}, a value that does not pass ends the test at once. */
    MeasurementLog(LimitSource source, boolean stops) {
        this.stops = stops;
        this.source = source;
    }

    @Override
    public void check(String name, Quantity value, Limits limits, double resolution) {
        if (!value.unit().equals(limits.unit())) {
            throw new IllegalArgumentException(name + ": " + value + " and its limits, " + limits + ", differ in unit");
        }
        values.add(source.limitsOf(name, limits).judge(name, value.value(), resolution));
        stopAt(values.get(values.size() - 1).verdict(), values.get(values.size() - 1)::describe);
    }

    @Override
    public void check(Distribution timing) {
        timings.add(timing.named(timing.name(), limitsOf(timing.name(), timing.limits())));
        Distribution judged = timings.get(timings.size() - 1);
        stopAt(verdict(judged), () -> describe(judged));
    }

    private void stopAt(Verdict verdict, Supplier<String> text) {
        if (stops && verdict == Verdict.FAIL) {
            throw new AssertionError(text.get());
        }
        if (stops && verdict == Verdict.INCONCLUSIVE) {
            throw new InconclusiveException(text.get());
        }
    }

    private static String describe(Distribution timing) {
        return "measurement " + timing.describe();
    }

    /** Another test begins. */
    void clear() {
        values.clear();
        timings.clear();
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
        timings.forEach(timing -> report(facts, verdict(timing), () -> describe(timing)));
        return facts;
    }

    /** How many are evidence of a board. */
    long taken() {
        return values.stream()
                        .filter(value -> !Double.isNaN(value.value()) && !SignsOfLife.isHollow(value))
                        .count()
                + timings().size();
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
