package dev.busbench.junit.internal;

import dev.busbench.rule.Coverage;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.verdict.internal.Fact;
import java.util.List;

/**
 * What earlier tests have counted of a bench that stayed on. Each test judges the trace from power-up, so that no exchange
 * is cut in two. They all passed, so any violation is new, and only their counts are taken off.
 */
record EarlierTests(Judgement judged, List<Fact> counted) {
    static final EarlierTests NONE = new EarlierTests(new Judgement(0, List.of(), List.of(), 0), List.of());

    List<Fact> without(List<Fact> facts) {
        return facts.stream()
                .map(fact -> isCount(fact.kind())
                        ? new Fact(
                                fact.kind(),
                                Math.max(0, fact.count() - Fact.total(counted, fact.kind())),
                                fact.subject(),
                                fact.detail())
                        : fact)
                .toList();
    }

    private static boolean isCount(Fact.Kind kind) {
        return kind.isAboutTraffic()
                || kind == Fact.Kind.OBSERVED
                || kind == Fact.Kind.REPLIES_OWED
                || kind == Fact.Kind.REPLIES_GIVEN;
    }

    Judgement without(Judgement all) {
        Coverage replies = all.coverage();
        return new Judgement(
                Math.max(0, all.transactions() - judged.transactions()),
                all.rules().stream().map(this::without).toList(),
                all.timings(),
                all.gaps(),
                new Coverage(
                        Math.max(0, replies.repliesOwed() - judged.coverage().repliesOwed()),
                        Math.max(0, replies.repliesGiven() - judged.coverage().repliesGiven()),
                        replies.omissions()));
    }

    private RuleResult without(RuleResult all) {
        long earlier = judged.rules().stream()
                .filter(one -> one.rule().equals(all.rule()))
                .mapToLong(RuleResult::checked)
                .sum();
        return new RuleResult(
                all.rule(),
                all.verdict(),
                Math.max(all.failures(), all.checked() - earlier),
                all.failures(),
                all.violations(),
                all.doubts());
    }
}
