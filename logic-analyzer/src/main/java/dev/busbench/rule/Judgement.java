package dev.busbench.rule;

import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a trace showed about a protocol.
 *
 * @param transactions how many whole transactions it held
 * @param timings the figures that the monitor measured at least once
 * @param gaps how many stretches had a needed line at an unknown level
 * @param coverage what the rules did not judge
 */
public record Judgement(
        long transactions, List<RuleResult> rules, List<Distribution> timings, long gaps, Coverage coverage) {

    /** A judgement that left nothing out. */
    public Judgement(long transactions, List<RuleResult> rules, List<Distribution> timings, long gaps) {
        this(transactions, rules, timings, gaps, Coverage.FULL);
    }

    /** Pass, fail or inconclusive, as {@code busbench check} has it. A trace with no transaction in it does not pass. */
    public Verdict verdict() {
        return switch (VerdictPolicy.decide(JudgementFacts.ofCapture(this), VerdictPolicy.Scope.RUN)
                .outcome()) {
            case PASS -> Verdict.PASS;
            case FAIL -> Verdict.FAIL;
            default -> Verdict.INCONCLUSIVE;
        };
    }

    /** The rules with this verdict; those that failed or were inconclusive come in order of time. */
    public List<RuleResult> with(Verdict verdict) {
        return rules.stream()
                .filter(result -> result.verdict() == verdict)
                .sorted(Comparator.comparingLong(
                        result -> result.first().map(Violation::at).orElse(0L)))
                .toList();
    }

    /** The result of one rule, which must be among those judged. */
    public RuleResult of(Rule rule) {
        return rules.stream()
                .filter(result -> result.rule().equals(rule))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(rule.label() + " was not judged"));
    }

    /** A timing that has a rule's name has its verdict: the rule knew each value's own resolution. */
    @API(status = API.Status.INTERNAL)
    public Verdict verdictOf(Distribution timing) {
        return rules.stream()
                .filter(result -> result.rule().id().equals(timing.name()) && timings.contains(timing))
                .map(RuleResult::verdict)
                .findFirst()
                .orElseGet(timing::verdict);
    }

    /** The earliest violation, or else the earliest doubt. */
    public Optional<Violation> firstViolation() {
        return Stream.concat(with(Verdict.FAIL).stream(), with(Verdict.INCONCLUSIVE).stream())
                .findFirst()
                .flatMap(RuleResult::first);
    }
}
