package dev.busbench.record.internal;

import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run differs from its baseline.
 *
 * @param tolerance the drift allowed, in percent
 * @param notes how the two runs were set up differently, and what could not be compared
 * @param transactions the first that differs, for each test that has one
 */
public record ComparisonRecord(
        String baseline,
        Outcome verdict,
        double tolerance,
        List<String> notes,
        List<RuleChange> rules,
        List<String> testsAdded,
        List<String> testsGone,
        List<Difference> transactions,
        List<Drift> figures) {
    /** A rule whose verdict changed. */
    public record RuleChange(String profile, String id, Verdict before, Verdict now) {}

    /** A transaction, counted from 1. Its text is null in a run that has no such transaction. */
    public record Difference(
            String test,
            int number,
            @Nullable String before,
            @Nullable String now) {
        /** For people. */
        public String describe() {
            return "transaction %s of %s was %s, and is now %s".formatted(number, test, quoted(before), quoted(now));
        }

        private static String quoted(@Nullable String text) {
            return text == null ? "absent" : "'" + text + "'";
        }
    }

    /** A measurement, or a timing figure's mean, in both runs. {@code allowed} is in the figure's unit. */
    public record Drift(
            String test, String name, String unit, double before, double now, double allowed, Verdict verdict) {
        /** The change with its sign; in percent, unless the baseline's value is 0. */
        public String change() {
            return (now > before ? "+" : "")
                    + (before == 0
                            ? new Unit(unit).format(now)
                            : Unit.PERCENT.format(100 * (now - before) / Math.abs(before)));
        }

        /** For people. */
        public String describe() {
            Unit own = new Unit(unit);
            return "%s went from %s to %s (%s) in %s"
                    .formatted(name, own.format(before), own.format(now), change(), test);
        }
    }

    /** The figures that are past the tolerance. */
    public List<Drift> drifted() {
        return figures.stream().filter(drift -> drift.verdict() == Verdict.FAIL).toList();
    }

    /** The findings, the weightiest first. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("%s of %s measurements drifted by more than %s from the baseline %s"
                .formatted(drifted().size(), figures.size(), Unit.PERCENT.format(tolerance), baseline));
        rules.forEach(rule -> lines.add(
                "rule %s of %s went from %s to %s".formatted(rule.id(), rule.profile(), rule.before(), rule.now())));
        transactions.stream().limit(1).forEach(first -> lines.add(first.describe()));
        drifted().forEach(drift -> lines.add(drift.describe()));
        testsAdded.forEach(test -> lines.add("test added: " + test));
        testsGone.forEach(test -> lines.add("test gone: " + test));
        notes.forEach(note -> lines.add("note: " + note));
        return lines;
    }

    /** The comparison as a test of its run, which is how CI servers get to see it. */
    public TestRecord asTest() {
        return TestRecord.ofRun("comparison with the baseline", verdict, String.join("\n", lines()));
    }
}
