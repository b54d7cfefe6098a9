package dev.busbench.record.internal;

import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the tests of a run report to the verdict policy. */
final class RunFacts {
    private RunFacts() {}

    static Ruling ruling(List<TestRecord> tests, List<RuleRecord> rules, List<Fact> notChosen, boolean strict) {
        List<Fact> facts = new ArrayList<>();
        for (TestRecord test : tests) {
            facts.addAll(verdictOf(test));
            if (test.verdict() != Outcome.SKIPPED) {
                facts.add(Fact.counted(Fact.Kind.OBSERVED, test.observations()));
            }
            facts.add(Fact.counted(Fact.Kind.REPLIES_OWED, test.repliesOwed()));
            facts.add(Fact.counted(Fact.Kind.REPLIES_GIVEN, test.repliesGiven()));
        }
        tests.stream()
                .collect(Collectors.groupingBy(TestRecord::profile, LinkedHashMap::new, Collectors.toList()))
                .forEach((profile, own) -> {
                    if (own.stream().allMatch(test -> test.verdict() == Outcome.SKIPPED)) {
                        facts.add(Fact.of(Fact.Kind.PROFILE_UNTESTED, "every test of " + profile + " was skipped"));
                    }
                });
        Stream<Fact> ofTests = tests.stream().flatMap(test -> placed(test, tests.size() > 1));
        facts.addAll(NotJudged.merge(
                Stream.of(unobserved(rules), notChosen.stream(), ofTests).flatMap(own -> own)));
        return VerdictPolicy.decide(facts, strict ? VerdictPolicy.Scope.STRICT_RUN : VerdictPolicy.Scope.RUN);
    }

    /** A test gives its own reasons, so the run need not repeat them. */
    private static List<Fact> verdictOf(TestRecord test) {
        return switch (test.verdict()) {
            case ABORTED -> List.of(Fact.of(Fact.Kind.ABORTED, ""));
            case ERROR -> List.of(Fact.of(Fact.Kind.BENCH_ERROR, ""));
            case FAIL -> List.of(Fact.of(Fact.Kind.CHECK_FAILED, ""));
            case INCONCLUSIVE -> List.of(Fact.of(Fact.Kind.UNDECIDED, ""));
            case PASS, SKIPPED -> List.of();
        };
    }

    private static Stream<Fact> unobserved(List<RuleRecord> rules) {
        boolean hasSeveralProfiles =
                rules.stream().map(RuleRecord::profile).distinct().count() > 1;
        return rules.stream()
                .filter(rule -> rule.verdict() == Verdict.NOT_OBSERVED)
                .map(rule -> new Fact(
                        Fact.Kind.RULE_NOT_OBSERVED,
                        1,
                        (hasSeveralProfiles ? rule.profile() + " " : "") + rule.id(),
                        "nothing put it to the test"));
    }

    /** A time means something only with the test in whose trace it is. */
    private static Stream<Fact> placed(TestRecord test, boolean namesTest) {
        return test.notJudged().stream()
                .map(fact -> namesTest && fact.subject().isEmpty()
                        ? new Fact(fact.kind(), fact.count(), "", "in '" + test.name() + "' " + fact.detail())
                        : fact);
    }
}
