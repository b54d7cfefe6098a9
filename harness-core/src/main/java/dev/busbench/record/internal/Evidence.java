package dev.busbench.record.internal;

import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.List;
import java.util.Map;

/**
 * All that one test, or one checked capture, left behind.
 *
 * @param facts what its verdict follows from
 * @param trace the wires; of a long capture, only the part worth drawing
 * @param timings the monitor's figures, then the test's own
 * @param files the text of each file that the test attached, by name
 */
public record Evidence(
        TestName test,
        Ruling ruling,
        List<Fact> facts,
        Trace trace,
        List<Annotation> annotations,
        Judgement judgement,
        List<Measurement> measurements,
        List<Distribution> timings,
        Map<String, String> files,
        List<AnswerRecord> answers) {

    /** A failure that the harness may have caused is kept as a doubt. */
    public Evidence {
        List<Fact> known = facts;
        judgement = new Judgement(
                judgement.transactions(),
                judgement.rules().stream().map(rule -> weigh(rule, known)).toList(),
                judgement.timings(),
                judgement.gaps(),
                judgement.coverage());
        measurements = measurements.stream().map(value -> weigh(value, known)).toList();
    }

    /** Its verdict. */
    public Outcome outcome() {
        return ruling.outcome();
    }

    /** Why it did not pass; empty if it did. */
    public String message() {
        return ruling.message();
    }

    /** The verdict of one of its timings. */
    public Verdict verdictOf(Distribution timing) {
        return VerdictPolicy.weigh(judgement.verdictOf(timing), Fact.Kind.RULE_FAILED, facts);
    }

    /** The same under another name. */
    public Evidence named(TestName other) {
        return new Evidence(other, ruling, facts, trace, annotations, judgement, measurements, timings, files, answers);
    }

    private static RuleResult weigh(RuleResult result, List<Fact> facts) {
        Verdict verdict = VerdictPolicy.weigh(result.verdict(), Fact.Kind.RULE_FAILED, facts);
        return verdict == result.verdict()
                ? result
                : new RuleResult(result.rule(), verdict, result.checked(), 0, List.of(), result.violations());
    }

    private static Measurement weigh(Measurement value, List<Fact> facts) {
        Verdict verdict = VerdictPolicy.weigh(value.verdict(), Fact.Kind.CHECK_FAILED, facts);
        return new Measurement(value.name(), value.value(), value.limits(), verdict, value.marginal());
    }
}
