package dev.busbench.record.internal;

import dev.busbench.bench.Firmware;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleResult;
import dev.busbench.run.internal.Outcome;
import dev.busbench.run.internal.RunOptions;
import dev.busbench.timing.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is kept of a run, or of a checked capture.
 *
 * @param started when it began, as ISO 8601 in UTC
 * @param bench the kind of bench, or {@code capture}
 * @param firmware the images that were simulated or flashed
 * @param parameters each profile's parameter values, as typed
 * @param rules each rule's verdict over all tests
 */
public record RunRecord(
        int formatVersion,
        Outcome verdict,
        String started,
        long wallNs,
        String bench,
        long seed,
        @Nullable String fault,
        List<Firmware> firmware,
        Map<String, Map<String, String>> parameters,
        long transactions,
        List<RuleRecord> rules,
        List<TestRecord> tests,
        @Nullable ComparisonRecord comparison,
        @Nullable SoakRecord soak) {
    /** The version of the stored form. */
    public static final int FORMAT_VERSION = 1;

    /** Sums up the tests of a run on a device whose firmware is not known. */
    public static RunRecord of(RunOptions options, String bench, Instant started, List<TestRecord> tests) {
        return of(options, bench, List.of(), started, tests);
    }

    /** Sums up the tests of a run that has just ended. */
    public static RunRecord of(
            RunOptions options, String bench, List<Firmware> firmware, Instant started, List<TestRecord> tests) {

        long transactions = tests.stream().mapToLong(TestRecord::transactions).sum();
        Outcome floor = transactions == 0 ? Outcome.INCONCLUSIVE : Outcome.SKIPPED;
        Outcome verdict = tests.stream().map(TestRecord::verdict).reduce(floor, Outcome::and);
        Fault fault = options.fault();
        return new RunRecord(
                FORMAT_VERSION,
                verdict == Outcome.SKIPPED ? Outcome.INCONCLUSIVE : verdict,
                started.toString(),
                Duration.between(started, Instant.now()).toNanos(),
                bench,
                options.seed(),
                fault == null ? null : fault.name(),
                firmware,
                options.parameters(),
                transactions,
                rules(options, tests),
                tests,
                null,
                null);
    }

    /** This run with its comparison, which counts as one more test. */
    public RunRecord with(ComparisonRecord found) {
        return with(
                verdict.and(found.verdict()),
                Stream.concat(tests.stream(), Stream.of(found.asTest())).toList(),
                found,
                soak);
    }

    /** This run with one more entry, which counts toward its verdict. */
    public RunRecord and(TestRecord entry) {
        return with(
                verdict.and(entry.verdict()),
                Stream.concat(tests.stream(), Stream.of(entry)).toList(),
                comparison,
                soak);
    }

    /** This run as the sum of a soak's rounds. */
    public RunRecord with(SoakRecord rounds) {
        return with(verdict, tests, comparison, rounds);
    }

    private RunRecord with(
            Outcome outcome, List<TestRecord> all, @Nullable ComparisonRecord found, @Nullable SoakRecord rounds) {
        return new RunRecord(
                formatVersion,
                outcome,
                started,
                wallNs,
                bench,
                seed,
                fault,
                firmware,
                parameters,
                transactions,
                rules,
                all,
                found,
                rounds);
    }

    /** The tests, without the entry that stands for a comparison. */
    public List<TestRecord> ownTests() {
        return comparison == null ? tests : tests.subList(0, tests.size() - 1);
    }

    private static List<RuleRecord> rules(RunOptions options, List<TestRecord> tests) {
        Map<List<String>, RuleRecord> rules = new LinkedHashMap<>();
        for (Profile profile : options.profiles()) {
            for (Rule rule : profile.rules()) {
                if (rule.side().overlaps(options.dut())) {
                    RuleResult unseen = new RuleResult(rule, Verdict.NOT_OBSERVED, 0, 0, List.of(), List.of());
                    rules.put(List.of(profile.name(), rule.id()), RuleRecord.of(profile.name(), "", unseen));
                }
            }
        }
        tests.stream()
                .flatMap(test -> test.rules().stream())
                .forEach(rule -> rules.merge(List.of(rule.profile(), rule.id()), rule, RuleRecord::and));
        return List.copyOf(rules.values());
    }
}
