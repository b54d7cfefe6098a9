package dev.busbench.record.internal;

import dev.busbench.rule.Findings;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.timing.Verdict;
import java.util.List;
import java.util.stream.Stream;

/**
 * One rule's verdict, over one test or a whole run.
 *
 * @param failures how many checks failed; {@code violations} holds only the first of them
 * @param doubts the places where the evidence was inconclusive
 */
public record RuleRecord(
        String id,
        String profile,
        int number,
        Side side,
        Verdict verdict,
        long checked,
        long failures,
        List<Place> violations,
        List<Place> doubts) {

    /**
     * A violation or a doubt.
     *
     * @param test the test in whose trace it is, or the checked capture
     */
    public record Place(long atNs, String line, String where, String message, String test) {

        /** As the analyzer describes it. */
        public Violation violation() {
            return new Violation(atNs, line, where, message);
        }
    }

    /** The stored form of a result. */
    public static RuleRecord of(String profile, String test, RuleResult result) {
        Rule rule = result.rule();
        return new RuleRecord(
                rule.id(),
                profile,
                rule.number(),
                rule.side(),
                result.verdict(),
                result.checked(),
                result.failures(),
                places(result.violations(), test),
                places(result.doubts(), test));
    }

    private static List<Place> places(List<Violation> violations, String test) {
        return violations.stream()
                .map(v -> new Place(v.at(), v.line(), v.where(), v.message(), test))
                .toList();
    }

    /** This and a later test's result for the same rule, together. */
    public RuleRecord and(RuleRecord later) {
        return new RuleRecord(
                id,
                profile,
                number,
                side,
                verdict.and(later.verdict),
                checked + later.checked,
                failures + later.failures,
                join(violations, later.violations),
                join(doubts, later.doubts));
    }

    private static List<Place> join(List<Place> first, List<Place> second) {
        return Stream.concat(first.stream(), second.stream())
                .limit(Findings.MOST_KEPT)
                .toList();
    }
}
