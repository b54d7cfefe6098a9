package dev.busbench.assertion;

import dev.busbench.junit.InconclusiveException;
import dev.busbench.junit.internal.BenchSession;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.JudgementFacts;
import dev.busbench.rule.Protocol;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.RuleSet;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.RuleAssertionError;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a trace. Inside a bench test, rules are judged with that test's parameters and side. */
public final class TraceAssert extends AbstractAssert<TraceAssert, Trace> {

    TraceAssert(Trace trace) {
        super(trace, TraceAssert.class);
    }

    /** None of these rules fails. A trace with no transaction, or with an inconclusive rule, is inconclusive. */
    public TraceAssert obeys(RuleSet rules) {
        Judgement judgement = judge(rules.protocol());
        List<Fact> facts = new ArrayList<>(JudgementFacts.ofRules(judgement, rules.rules()::contains));
        facts.add(Fact.counted(Fact.Kind.OBSERVED, judgement.transactions()));
        // In a bench test the replies and the frames of the whole trace are accounted for at its end.
        if (!BenchSession.willJudge(actual, rules.protocol())
                && rules.rules().stream().anyMatch(rule -> rule.side().overlaps(Side.SLAVES))) {
            facts.addAll(JudgementFacts.ofCoverage(judgement.coverage()));
        }
        Ruling ruling = VerdictPolicy.decide(facts, VerdictPolicy.Scope.RUN);
        if (ruling.outcome() == Outcome.FAIL) {
            AssertionError failure = failure("%s", ruling.message());
            throw info.hasDescription() || info.overridingErrorMessage() != null
                    ? failure
                    : new RuleAssertionError(
                            ruling.message(),
                            facts.stream()
                                    .filter(fact -> fact.kind() == Fact.Kind.RULE_FAILED)
                                    .toList());
        }
        if (ruling.outcome() != Outcome.PASS) {
            throw new InconclusiveException(String.join("\n", ruling.reasons()));
        }
        return this;
    }

    /** As {@link #obeys}, and each of these rules was put to the test, bit-level rules on a serial adapter excepted. */
    public TraceAssert proves(RuleSet rules) {
        obeys(rules);
        Judgement judgement = judge(rules.protocol());
        boolean rebuilt = actual.channels().stream().anyMatch(Channel::isRebuilt);
        for (Rule rule : rules.rules()) {
            RuleResult result = judgement.of(rule);
            if (result.verdict() == Verdict.NOT_OBSERVED
                    && result.doubts().isEmpty()
                    && !(rebuilt && rule.needsRealEdges())) {
                throw new InconclusiveException(result.describe());
            }
        }
        return this;
    }

    /** Goes on to the transactions that a protocol decodes from the trace. */
    public TransactionsAssert transactions(Protocol protocol) {
        List<String> texts = new ArrayList<>();
        BenchSession.judgeFor(protocol).judge(actual, annotation -> {
            if (annotation.row().equals(Annotation.TRANSACTIONS)) {
                texts.add(annotation.text());
            }
        });
        return new TransactionsAssert(texts);
    }

    /** Goes on to one line. */
    public LineAssert line(String name) {
        return new LineAssert(actual.signal(name), actual.end());
    }

    private Judgement judge(Protocol protocol) {
        return BenchSession.judgeFor(protocol).judge(actual);
    }
}
