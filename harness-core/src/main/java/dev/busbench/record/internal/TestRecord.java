package dev.busbench.record.internal;

import dev.busbench.junit.Suite;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One test of a run.
 *
 * @param wallNs how long it took
 * @param benchNs how much of the bench's own time it covered
 * @param trace its VCD file, relative to the run's folder; null if it never got a bench
 * @param observations its transactions, console matches, measurements and timings
 * @param notJudged the traffic that its rules did not cover, and why it was skipped if it was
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
        List<AnswerRecord> answers,
        long observations,
        long repliesOwed,
        long repliesGiven,
        List<Fact> notJudged) {

    /** A record that was stored without {@code notJudged} does not say why a test was skipped, but for its message. */
    public TestRecord {
        observations = Objects.isNull(notJudged) ? Math.max(observations, transactions) : observations;
        notJudged = Objects.requireNonNullElse(
                notJudged,
                verdict == Outcome.SKIPPED ? List.of(new Fact(Fact.Kind.SKIPPED, 1, name, message)) : List.of());
    }

    /** The stored form of a test. Rules seen on a broken bench are left out: they say nothing about the device. */
    public static TestRecord of(TestName test, Ruling ruling, long wallNs, @Nullable Evidence evidence) {
        if (evidence == null) {
            return of(test, ruling, wallNs, new Judgement(0, List.of(), List.of(), 0), null);
        }
        return of(test, ruling, wallNs, evidence.judgement(), evidence);
    }

    /** An entry for something that befell the run outside any test. */
    public static TestRecord ofRun(String name, Outcome outcome, String message) {
        TestName entry = new TestName("", "busbench", name, "busbench", Suite.REGRESSION, Side.BOTH);
        return of(entry, new Ruling(outcome, List.of(message), List.of()), 0, null);
    }

    /** The stored form of a test or a checked capture; with no evidence, no trace is kept. */
    public static TestRecord of(
            TestName test, Ruling ruling, long wallNs, Judgement judgement, @Nullable Evidence evidence) {
        List<RuleResult> rules = ruling.outcome().isCutShort() ? List.of() : judgement.rules();
        Optional<Evidence> kept = Optional.ofNullable(evidence);
        return new TestRecord(
                test.name(),
                test.className(),
                test.profile(),
                test.suite(),
                test.dut(),
                ruling.outcome(),
                ruling.message(),
                wallNs,
                kept.map(own -> own.trace().end() - own.trace().start()).orElse(0L),
                judgement.transactions(),
                rules.stream()
                        .map(rule -> RuleRecord.of(test.profile(), test.name(), rule))
                        .toList(),
                kept.map(Evidence::measurements).orElse(List.of()).stream()
                        .map(MeasurementRecord::of)
                        .toList(),
                kept.map(Evidence::timings).orElse(judgement.timings()).stream()
                        .map(timing -> TimingRecord.of(
                                timing, evidence == null ? judgement.verdictOf(timing) : evidence.verdictOf(timing)))
                        .toList(),
                evidence == null ? null : tracePath(test),
                kept.map(Evidence::answers).orElse(List.of()),
                kept.map(own -> Fact.total(own.facts(), Fact.Kind.OBSERVED)).orElse(judgement.transactions()),
                judgement.coverage().repliesOwed(),
                judgement.coverage().repliesGiven(),
                ruling.notJudged().stream()
                        .filter(fact -> fact.kind() != Fact.Kind.RULE_NOT_OBSERVED)
                        .toList());
    }

    /** This test with one more thing that was not judged. */
    public TestRecord with(Fact omission) {
        return new TestRecord(
                name,
                className,
                profile,
                suite,
                dut,
                verdict,
                message,
                wallNs,
                benchNs,
                transactions,
                rules,
                measurements,
                timings,
                trace,
                answers,
                observations,
                repliesOwed,
                repliesGiven,
                Stream.concat(Stream.of(omission), notJudged.stream()).toList());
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
