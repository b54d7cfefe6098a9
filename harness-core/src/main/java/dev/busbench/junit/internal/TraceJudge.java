package dev.busbench.junit.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchSetup;
import dev.busbench.dut.internal.BusJudge;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.rule.Coverage;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges a session's trace, by its profile or by each of its buses. */
record TraceJudge(BenchSetup setup, Bench bench, BoardAccess board) {
    private static final long LATE_REPLY = Nanos.seconds(1);

    Judge ofProfile() {
        return Judge.of(setup.profile())
                .settings(setup.settings())
                .dut(setup.dut())
                .live();
    }

    Judgement judge(Trace trace, @Nullable Consumer<Annotation> annotations) {
        return setup.profile() instanceof BoardProfile profile
                ? new BusJudge(profile, board.buses().plans(), board.control().outages()).judge(trace, annotations)
                : ofProfile().judge(trace, annotations);
    }

    Trace afterStartUp(Trace trace) {
        return hasProfile()
                ? ofProfile().afterStartUp(trace)
                : Trace.window(trace, Math.min(board.control().watch().runningSince(), trace.end()), trace.end());
    }

    boolean hasProfile() {
        return !(setup.profile() instanceof BoardProfile);
    }

    /** A port stays open from test to test, so a reply that is still owed is waited for: it would spoil the next. */
    Trace lastTrace() {
        Trace trace = bench.trace();
        boolean hasSlaves =
                setup.dut() != Side.MASTER || board.buses().plans().stream().anyMatch(bus -> bus.dut() == Side.SLAVES);
        if (!hasSlaves || trace.channels().stream().noneMatch(Channel::isRebuilt)) {
            return trace;
        }
        Coverage replies = judge(trace, null).coverage();
        if (replies.repliesGiven() == replies.repliesOwed()) {
            return trace;
        }
        try {
            bench.clock().sleep(LATE_REPLY);
        } catch (BenchException e) {
            // The test was stopped, or the bench broke. Either is reported without this.
            return trace;
        }
        return bench.trace();
    }
}
