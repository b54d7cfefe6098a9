package dev.busbench.record.internal;

import dev.busbench.bench.Firmware;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleResult;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
 * @param strict whether a required test that could not run counts against the verdict
 * @param reasons what speaks against a pass, beyond the tests' own messages
 * @param notJudged what the verdict does not cover
 * @param facts what the tests stored about the board
 * @param instruments what each answered to {@code *IDN?}
 * @param hashes the SHA-256 of the tests, and of each file that a parameter names
 * @param silent whether the board was asked, and gave no sign of life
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
        @Nullable SoakRecord soak,
        boolean strict,
        List<String> reasons,
        List<Fact> notJudged,
        Map<String, String> facts,
        Map<String, String> instruments,
        Map<String, String> hashes,
        boolean silent) {
    /** The version of the stored form. */
    public static final int FORMAT_VERSION = 1;

    /** For a record that was stored without {@code notJudged}, that follows from its rules and tests. */
    public RunRecord {
        reasons = Objects.requireNonNullElse(reasons, List.of());
        facts = Objects.requireNonNullElse(facts, Map.of());
        instruments = Objects.requireNonNullElse(instruments, Map.of());
        hashes = Objects.requireNonNullElse(hashes, Map.of());
        if (Objects.isNull(notJudged)) {
            notJudged = RunFacts.ruling(tests, rules, List.of(), strict).notJudged();
        }
    }

    /** Sums up the tests of a run on a device whose firmware is not known. */
    public static RunRecord of(RunOptions options, String bench, Instant started, List<TestRecord> tests) {
        return of(options, bench, List.of(), started, tests, List.of());
    }

    /** Sums up the tests of a run that has just ended. */
    public static RunRecord of(
            RunOptions options,
            String bench,
            List<Firmware> firmware,
            Instant started,
            List<TestRecord> tests,
            List<Fact> notChosen) {
        long transactions = tests.stream().mapToLong(TestRecord::transactions).sum();
        List<RuleRecord> rules = rules(options, tests);
        Ruling ruling = RunFacts.ruling(tests, rules, notChosen, false);
        Fault fault = options.fault();
        return new RunRecord(
                FORMAT_VERSION,
                ruling.outcome(),
                started.toString(),
                Duration.between(started, Instant.now()).toNanos(),
                bench,
                options.seed(),
                fault == null ? null : fault.name(),
                firmware,
                options.parameters(),
                transactions,
                rules,
                tests,
                null,
                null,
                false,
                ruling.reasons(),
                ruling.notJudged(),
                Map.of(),
                Map.of(),
                Map.of(),
                false);
    }

    /** This run with its comparison, which counts as one more test. */
    public RunRecord with(ComparisonRecord found) {
        return with(Stream.concat(tests.stream(), Stream.of(found.asTest())).toList(), found, soak, strict);
    }

    /** This run with what its tests and its bench have told of the board. */
    public RunRecord with(RunDetails details) {
        return new RunRecord(
                formatVersion,
                verdict,
                started,
                wallNs,
                bench,
                seed,
                fault,
                firmware,
                parameters,
                transactions,
                rules,
                tests,
                comparison,
                soak,
                strict,
                reasons,
                notJudged,
                details.facts(),
                details.instruments(),
                details.hashes(),
                details.isSilent());
    }

    /** This run with one more entry, which counts toward its verdict. */
    public RunRecord and(TestRecord entry) {
        return with(Stream.concat(tests.stream(), Stream.of(entry)).toList(), comparison, soak, strict);
    }

    /** This run as the sum of a soak's rounds. */
    public RunRecord with(SoakRecord rounds) {
        return with(tests, comparison, rounds, strict);
    }

    /** This run judged as that of a board, which is not accepted on fewer tests than it must pass. */
    public RunRecord asStrict() {
        return with(tests, comparison, soak, true);
    }

    /** This run with no comparison. */
    public RunRecord alone() {
        return with(ownTests(), null, soak, strict);
    }

    /** An entry that stands for the verdict, if no test shows it. It keeps a CI server's list from being all green. */
    public Optional<TestRecord> unexplainedVerdict() {
        return verdict == Outcome.PASS || tests.stream().anyMatch(test -> test.verdict() == verdict)
                ? Optional.empty()
                : Optional.of(TestRecord.ofRun("the run as a whole", verdict, String.join("\n", reasons)));
    }

    private RunRecord with(
            List<TestRecord> all, @Nullable ComparisonRecord found, @Nullable SoakRecord rounds, boolean isStrict) {
        List<Fact> notChosen = notJudged.stream()
                .filter(fact -> fact.kind() == Fact.Kind.NOT_CHOSEN)
                .toList();
        Ruling ruling = RunFacts.ruling(all, rules, notChosen, isStrict);
        return new RunRecord(
                formatVersion,
                ruling.outcome(),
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
                rounds,
                isStrict,
                ruling.reasons(),
                ruling.notJudged(),
                facts,
                instruments,
                hashes,
                silent);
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
