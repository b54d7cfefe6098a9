package dev.busbench.profiles;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.Model;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A profile on the emulated bench, recorded from power-up, with no JUnit extension in between. */
public final class Emulation {
    private final BenchSetup setup;
    private final Bench bench;

    private final Model counterpart;

    public Emulation(Profile profile, Side dut, Fault fault, long seed, Map<String, String> parameters) {
        setup = new BenchSetup(profile, profile.defaults().with(parameters), dut, fault, seed);
        bench = BenchSource.find().emulated().open(setup);

        counterpart = profile.counterpart(dut, bench, setup.settings());
        bench.powerUp();
    }

    public Bench bench() {
        return bench;
    }

    /** The side that the harness plays. */
    public <M extends Model> M harness(Class<M> type) {
        return type.cast(counterpart);
    }

    /** Lets the bench run, and returns everything since power-up. */
    public Trace run(long nanos) {
        bench.clock().sleep(nanos);
        return bench.trace();
    }

    /** A judge of both sides' rules, as for a recorded capture. */
    public Judge judge() {
        return Judge.of(setup.profile()).settings(setup.settings());
    }

    /** Every rule that failed or was inconclusive, described. */
    public static List<String> objections(Judgement judgement) {
        return Stream.of(Verdict.FAIL, Verdict.INCONCLUSIVE)
                .flatMap(verdict -> judgement.with(verdict).stream())
                .map(RuleResult::describe)
                .toList();
    }

    /** Random parts of a trace. Half of the cuts fall just beside an edge, where a decoder is most easily misled. */
    public static List<Trace> cuts(Trace trace, long seed, int count) {
        Random random = new Random(seed);
        List<Long> changes = new ArrayList<>();
        trace.stream((time, channel, level) -> changes.add(time));
        LongSupplier cut = () -> random.nextBoolean()
                ? random.nextLong(trace.start(), trace.end())
                : Math.max(trace.start(), changes.get(random.nextInt(changes.size())) + random.nextInt(-1, 2));
        return Stream.generate(() -> LongStream.generate(cut).limit(2).sorted().toArray())
                .limit(count)
                .map(ends -> Trace.window(trace, ends[0], ends[1]))
                .toList();
    }

    /** The trace as an analyzer with this sample period would have recorded it. */
    public static Trace sampled(Trace trace, long period) {
        TraceRecorder sampler = new TraceRecorder(trace.channels().stream()
                .map(channel -> new Channel(channel.name(), period))
                .toList());
        trace.stream((time, channel, level) -> sampler.change((time + period - 1) / period * period, channel, level));
        return sampler.traceUntil(trace.end());
    }
}
