package dev.busbench.junit.internal;

import dev.busbench.bench.Bench;
import dev.busbench.junit.Analyzer;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Provocation;
import dev.busbench.rule.Rule;
import dev.busbench.trace.Trace;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A test's access to its bench's recording. */
final class BenchAnalyzer implements Analyzer {
    private final Bench bench;
    private final Function<Trace, Judgement> judge;
    private final UnaryOperator<Trace> afterStartUp;
    private final Set<Trace> given = Collections.newSetFromMap(new WeakHashMap<>());

    private long since = Long.MIN_VALUE;

    BenchAnalyzer(Bench bench, Function<Trace, Judgement> judge, UnaryOperator<Trace> afterStartUp) {
        this.afterStartUp = afterStartUp;
        this.bench = bench;
        this.judge = judge;
    }

    @Override
    public Trace record(Runnable action) {
        long from = bench.clock().now();
        action.run();
        Trace all = trace();
        return give(Trace.window(all, from, all.end()));
    }

    @Override
    public Trace trace() {
        return give(ofThisTest(bench.trace()));
    }

    @Override
    public Trace afterStartUp() {
        return give(ofThisTest(afterStartUp.apply(bench.trace())));
    }

    /** Another test goes on with this bench, and must not take earlier traffic for its own. */
    void nextTest() {
        since = bench.clock().now();
    }

    private Trace ofThisTest(Trace all) {
        return since > all.start() ? Trace.window(all, Math.min(since, all.end()), all.end()) : all;
    }

    boolean hasGiven(Trace trace) {
        return given.contains(trace);
    }

    private Trace give(Trace trace) {
        given.add(trace);
        return trace;
    }

    @Override
    public Judgement judgement() {
        return judge.apply(bench.trace());
    }

    @Override
    public void provoke(String what, Set<Rule> excused, Runnable action) {
        bench.note(new Provocation(what, excused, true));
        try {
            action.run();
        } finally {
            bench.note(new Provocation(what, excused, false));
        }
    }
}
