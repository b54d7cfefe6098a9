package dev.busbench.verdict.internal;

import java.util.List;

/**
 * What the policy makes of some facts.
 *
 * @param reasons why the outcome is no pass, in the order of the facts; empty if it is one
 * @param notJudged what the outcome does not cover, whether or not that counted against it
 */
public record Ruling(Outcome outcome, List<String> reasons, List<Fact> notJudged) {

    /** The reasons, a line each. */
    public String message() {
        return (outcome == Outcome.INCONCLUSIVE ? "inconclusive: " : "") + String.join("\n", reasons);
    }
}
