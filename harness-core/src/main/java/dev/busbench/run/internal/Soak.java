package dev.busbench.run.internal;

import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.SoakRecord;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the rounds of a repeated run and sums up their tests. It keeps evidence of each test's first failures, and of each new cause. */
public final class Soak implements BenchListener {
    /** For each test and outcome, so that many doubts cannot crowd out a late failure. */
    private static final int MOST_KEPT = 3;

    private final long mostRounds;
    private final long mostNanos;
    private final Consumer<Evidence> keeper;
    private final Map<List<String>, TestTally> tests = new LinkedHashMap<>();
    private final List<SoakRecord.Failure> failures = new ArrayList<>();
    private final long startedAt = System.nanoTime();
    private @Nullable Evidence evidence;
    private Outcome ofRound = Outcome.PASS;
    private long round;
    private long seed;
    private long failedRounds;
    private long lastFailedRound;
    private int keptDoubts;

    /** A soak that ends at whichever limit comes first, and gives the evidence worth keeping to {@code keeper}. */
    public Soak(long mostRounds, long mostNanos, Consumer<Evidence> keeper) {
        this.mostRounds = mostRounds;
        this.mostNanos = mostNanos;
        this.keeper = keeper;
    }

    /** Begins a round, if one is due. None follows a round in which the bench broke or no test ran. */
    synchronized boolean begin(long roundSeed) {
        boolean futile = ofRound.isCutShort() || ofRound == Outcome.SKIPPED;
        if (round > 0 && (futile || round >= mostRounds || elapsed() >= mostNanos)) {
            return false;
        }
        round++;
        seed = roundSeed;
        ofRound = Outcome.SKIPPED;
        return true;
    }

    @Override
    public synchronized void testJudged(Evidence judged) {
        evidence = judged;
    }

    @Override
    public synchronized void testFinished(TestRecord test) {
        TestTally tally = tests.computeIfAbsent(List.of(test.className(), test.name()), key -> new TestTally(test));
        Outcome outcome = test.verdict();
        String trace = null;
        if (outcome.compareTo(Outcome.PASS) > 0 && outcome != Outcome.ABORTED) {
            failedRounds += lastFailedRound == round ? 0 : 1;
            lastFailedRound = round;
            boolean isNew = tally.noteCause(test, where());
            if (isNew || tally.count(outcome) < MOST_KEPT) {
                trace = evidence == null ? null : keep(evidence);
                failures.add(
                        new SoakRecord.Failure(round, seed, test.name(), test.group(), outcome, test.message(), trace));
            }
        }
        if (trace == null
                && evidence != null
                && Fact.total(test.notJudged(), Fact.Kind.DOUBTFUL_REPLY) > 0
                && keptDoubts++ < MOST_KEPT) {
            // Doubts of different rounds add up, and the round that passed with one is then the place to look.
            keep(evidence);
        }
        tally.add(test, where(), trace);
        ofRound = ofRound.and(outcome);
        evidence = null;
    }

    @Override
    public void testUnfinished(TestRecord test) {
        testFinished(test);
    }

    private String keep(Evidence kept) {
        TestName own = kept.test();
        TestName name = new TestName(
                own.id() + "/" + round,
                own.className(),
                where() + ": " + own.name(),
                own.profile(),
                own.suite(),
                own.dut());
        keeper.accept(kept.named(name));
        return TestRecord.tracePath(name);
    }

    /** The round under way, with the option that replays it. */
    public synchronized String where() {
        return "round " + round + " (--seed " + seed + ")";
    }

    /** The nanoseconds since the soak began. */
    public long elapsed() {
        return System.nanoTime() - startedAt;
    }

    /** The soak so far. */
    public synchronized SoakRecord record() {
        return new SoakRecord(round, failedRounds, List.copyOf(failures));
    }

    synchronized List<TestRecord> sums() {
        return tests.values().stream().map(TestTally::sum).toList();
    }
}
