package dev.busbench.benchmarks;

import dev.busbench.bench.BenchProvider;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.util.List;

/** The PIC slave's protocol suite in the simulator, against the time that it would take on a real bench. */
public final class FirmwareBenchmark {
    private static final int RUNS = 5;

    private FirmwareBenchmark() {}

    /** The argument is the slave's image. */
    public static void main(String[] args) {
        Profile profile = Profiles.named("pic-motor-bus");
        for (int run = 1; run <= RUNS; run++) {
            BenchProvider benches = BenchSource.find().simulated(profile, Side.SLAVES, Path.of(args[0]));
            RunRecord record = Runner.ofBundledSuites(benches)
                    .run(RunOptions.of(List.of(profile), Suite.PROTOCOL, Side.SLAVES, null, benches.parameters(), 1));
            if (record.verdict() != Outcome.PASS) {
                throw new IllegalStateException("the suite's verdict was " + record.verdict());
            }
            long simulated =
                    record.tests().stream().mapToLong(TestRecord::benchNs).sum();
            System.out.printf(
                    "run %d: %.2f s of bench time in %.2f s: %.1f times real time%n",
                    run, simulated / 1e9, record.wallNs() / 1e9, (double) simulated / record.wallNs());
        }
    }
}
