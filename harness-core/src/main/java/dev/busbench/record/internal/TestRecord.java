package dev.busbench.record.internal;

import dev.busbench.junit.Suite;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.Evidence;
import dev.busbench.run.internal.Outcome;
import dev.busbench.run.internal.TestName;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One test of a run.
 *
 * @param wallNs how long it took
 * @param benchNs how much of the bench's own time it covered
 * @param trace its VCD file, relative to the run's folder; null if it never got a bench
 */
public record TestRecord(
        String name,
        String className,
        String profile,
        Suite suite,
        Side dut,
        Outcome verdict,
        String message,
        long wallNs,
        long benchNs,
        long transactions,
        List<RuleRecord> rules,
        List<MeasurementRecord> measurements,
        List<TimingRecord> timings,
        @Nullable String trace,
        List<AnswerRecord> answers) {

    /** The stored form of a test. Rules seen on a broken bench are left out: they say nothing about the device. */
    public static TestRecord of(
            TestName test, Outcome outcome, String message, long wallNs, @Nullable Evidence evidence) {
        if (evidence == null) {
            return new TestRecord(
                    test.name(),
                    test.className(),
                    test.profile(),
                    test.suite(),
                    test.dut(),
                    outcome,
                    message,
                    wallNs,
                    0,
                    0,
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    List.of());
        }
        List<RuleResult> rules =
                outcome.isCutShort() ? List.of() : evidence.judgement().rules();
        return new TestRecord(
                test.name(),
                test.className(),
                test.profile(),
                test.suite(),
                test.dut(),
                outcome,
                message,
                wallNs,
                evidence.trace().end() - evidence.trace().start(),
                evidence.judgement().transactions(),
                rules.stream()
                        .map(rule -> RuleRecord.of(test.profile(), test.name(), rule))
                        .toList(),
                evidence.measurements().stream().map(MeasurementRecord::of).toList(),
                evidence.timings().stream().map(TimingRecord::of).toList(),
                tracePath(test),
                evidence.answers());
    }

    /** An entry for something that befell the run outside any test. */
    public static TestRecord ofRun(String name, Outcome outcome, String message) {
        return of(
                new TestName("", "busbench", name, "busbench", Suite.REGRESSION, Side.BOTH), outcome, message, 0, null);
    }

    /** The stored form of a checked capture of which no trace is kept. */
    public static TestRecord ofCapture(TestName test, String message, long wallNs, Judgement judgement) {
        return new TestRecord(
                test.name(),
                test.className(),
                test.profile(),
                test.suite(),
                test.dut(),
                Outcome.of(judgement.verdict()),
                message,
                wallNs,
                0,
                judgement.transactions(),
                judgement.rules().stream()
                        .map(rule -> RuleRecord.of(test.profile(), test.name(), rule))
                        .toList(),
                List.of(),
                judgement.timings().stream().map(TimingRecord::of).toList(),
                null,
                List.of());
    }

    /** Where a test's trace is kept in the run's folder. The hash tells apart tests whose names reduce to the same. */
    public static String tracePath(TestName test) {
        String words =
                (test.group() + " " + test.name()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), 100)).replaceAll("^-|-$", "");
        return "traces/%s-%08x.vcd".formatted(stem, test.id().hashCode());
    }

    /** The group that the test is listed under. */
    public String group() {
        return new TestName("", className, name, profile, suite, dut).group();
    }
}
