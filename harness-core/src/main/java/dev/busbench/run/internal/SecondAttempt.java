package dev.busbench.run.internal;

import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells a busy host from a slow device, when a few replies were late by less than the port's latency. A device that is
 * late now and then is so again if the whole run is repeated, and a stall of the host is not.
 */
final class SecondAttempt implements BenchListener {
    /** More than one doubt in this many replies is no stall. */
    private static final int MOST_DOUBTS = 3;

    private boolean hasOtherObjection;

    @Override
    public void testJudged(Evidence evidence) {
        List<Fact> others = evidence.facts().stream()
                .filter(fact -> fact.kind() != Fact.Kind.DOUBTFUL_REPLY)
                .toList();
        hasOtherObjection |=
                VerdictPolicy.decide(others, VerdictPolicy.Scope.TEST).outcome() == Outcome.INCONCLUSIVE;
    }

    /** Whether a few doubtful replies are all that keeps a run from passing. */
    boolean isDue(RunRecord first) {
        long doubts = Fact.total(first.notJudged(), Fact.Kind.DOUBTFUL_REPLY);
        long owed = first.tests().stream().mapToLong(TestRecord::repliesOwed).sum();
        return first.verdict() == Outcome.INCONCLUSIVE
                && !hasOtherObjection
                && VerdictPolicy.recur(doubts)
                && doubts * MOST_DOUBTS <= owed;
    }

    /** The second attempt's tests. The first attempt counts as one doubt among them, so that any other is a recurrence. */
    static List<TestRecord> join(RunRecord first, List<TestRecord> second) {
        List<TestRecord> tests = new ArrayList<>(second);
        for (Fact doubts : first.notJudged()) {
            if (doubts.kind() == Fact.Kind.DOUBTFUL_REPLY && !tests.isEmpty()) {
                String detail = doubts.detail() + " (one of " + doubts.count() + " for which the run was repeated)";
                tests.set(0, tests.get(0).with(new Fact(Fact.Kind.DOUBTFUL_REPLY, 1, "the first attempt", detail)));
            }
        }
        return tests;
    }
}
