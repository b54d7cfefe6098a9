package dev.busbench.benchmarks;

import dev.busbench.bench.BenchSetup;
import dev.busbench.fixtures.internal.emulated.EmulatedBench;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Nanos;
import java.util.BitSet;
import java.util.List;

/** Emulates and judges an hour of continuous motor bus traffic with nine slaves. The peer is real time. */
public final class EmulationBenchmark {
    private static final long HOUR = Nanos.seconds(3600);

    private EmulationBenchmark() {}

    public static void main(String[] args) {
        Profile profile = Profiles.named("pic-motor-bus");
        EmulatedBench bench = new EmulatedBench(new BenchSetup(profile, profile.defaults(), Side.MASTER, null, 1));
        Capture traffic = new Capture() {
            @Override
            public List<Channel> channels() {
                return bench.trace().channels();
            }

            @Override
            public void stream(BitSet wanted, EdgeSink sink) {
                bench.divert(sink);
                profile.counterpart(Side.MASTER, bench, profile.defaults());
                bench.powerUp();
                bench.clock().sleep(HOUR);
                sink.end(HOUR);
            }
        };
        long start = System.nanoTime();
        Judgement judgement = Judge.of(profile).live().judge(traffic);
        long took = System.nanoTime() - start;
        System.out.printf(
                "%d transactions, verdict %s, in %.1f s: %.0f times real time, in a heap of at most %d MB%n",
                judgement.transactions(),
                judgement.verdict(),
                took / 1e9,
                (double) HOUR / took,
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
