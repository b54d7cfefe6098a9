package dev.busbench.assertion;

import dev.busbench.junit.InconclusiveException;
import dev.busbench.junit.internal.BenchSession;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Protocol;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.RuleSet;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a trace. Inside a bench test, rules are judged with that test's parameters and side. */
public final class TraceAssert extends AbstractAssert<TraceAssert, Trace> {

    TraceAssert(Trace trace) {
        super(trace, TraceAssert.class);
    }

    /** None of these rules fails. A trace with no transaction, or with an inconclusive rule, is inconclusive. */
    public TraceAssert obeys(RuleSet rules) {
        Judgement judgement = judge(rules.protocol());
        String failed = describe(judgement, rules, Verdict.FAIL);
        if (!failed.isEmpty()) {
            throw failure("%s", failed);
        }
        String doubtful = describe(judgement, rules, Verdict.INCONCLUSIVE);
        if (!doubtful.isEmpty() || judgement.transactions() == 0) {
            throw new InconclusiveException(doubtful.isEmpty() ? "no whole transaction is in the " + actual : doubtful);
        }
        return this;
    }

    /** As {@link #obeys}, and each of these rules was put to the test, bit-level rules on a serial adapter excepted. */
    public TraceAssert proves(RuleSet rules) {
        obeys(rules);
        Judgement judgement = judge(rules.protocol());
        boolean rebuilt = actual.channels().stream().anyMatch(Channel::isRebuilt);
        for (Rule rule : rules.rules()) {
            if (judgement.of(rule).verdict() != Verdict.PASS && !(rebuilt && rule.needsRealEdges())) {
                throw new InconclusiveException(judgement.of(rule).describe());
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

    private static String describe(Judgement judgement, RuleSet rules, Verdict verdict) {
        return judgement.with(verdict).stream()
                .filter(result -> rules.rules().contains(result.rule()))
                .map(RuleResult::describe)
                .collect(Collectors.joining("\n"));
    }
}
