package dev.busbench.rule;

import dev.busbench.timing.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * What a trace showed about one rule.
 *
 * @param checked how many times the rule was put to the test
 * @param failures how many of those failed
 * @param violations the first {@value Findings#MOST_KEPT} failures, in order of time
 * @param doubts as many of the places that were inconclusive
 */
public record RuleResult(
        Rule rule, Verdict verdict, long checked, long failures, List<Violation> violations, List<Violation> doubts) {

    /** The first violation, or else the first doubt. */
    public Optional<Violation> first() {
        return violations.stream().findFirst().or(() -> doubts.stream().findFirst());
    }

    /** The verdict as a sentence, with the time and the cause of the first violation. */
    public String describe() {
        String more = failures > 1 ? " (and " + (failures - 1) + " more)" : "";
        // A result that was narrowed to a window may have kept no place.
        String place = first().map(first -> " " + first).orElse("");
        return rule.label()
                + switch (verdict) {
                    case FAIL -> " failed" + place + more;
                    case INCONCLUSIVE -> " is inconclusive" + place;
                    case PASS -> " passed";
                    case NOT_OBSERVED -> " was not observed";
                };
    }
}
