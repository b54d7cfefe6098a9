package dev.busbench.benchmarks;

import dev.busbench.bench.Bench;
import dev.busbench.bench.Pin;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Timings;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs one test of dense I2C traffic with a single short clock pulse in its middle, which the verdict must name. */
public final class LongTraceBenchmark {
    private static long edges = 100_000_000;
    private static long driven;

    private LongTraceBenchmark() {}

    @BenchTest(profile = "i2c", suite = Suite.PROTOCOL, dut = Side.MASTER)
    static class DenseTraffic {
        private static final int BYTES = 16;
        private static final long STEP = 800;

        @Test
        void oneShortPulseAmongMillions(Bench bench, Analyzer analyzer, Measurements measurements) {
            // The emulated bus plays its own traffic first.
            bench.clock().sleep(Nanos.seconds(2));
            Pin scl = bench.pin("scl");
            Pin sda = bench.pin("sda");
            for (long size = 0; size < edges; ) {
                long before = size;
                size = analyzer.trace().size();
                for (int i = 0; i < 1000; i++) {
                    transfer(bench, scl, sda, i == 0 && before < edges / 2 && size >= edges / 2);
                }
            }
            driven = System.nanoTime();
            System.out.printf("%,d edges%n", analyzer.trace().size());
            measurements.check(Timings.period(analyzer.trace().signal("scl"), Limits.none(Unit.NANOSECONDS)));
        }

        private static void transfer(Bench bench, Pin scl, Pin sda, boolean isFaulty) {
            hold(bench, sda, false, STEP);
            for (int bit = 0; bit < 9 * BYTES; bit++) {
                boolean isShort = isFaulty && bit == 20;
                hold(bench, scl, false, isShort ? STEP / 4 : STEP);
                hold(bench, sda, bit % 9 < 7 && bit % 9 % 2 == 0, STEP);
                hold(bench, scl, true, (isShort ? 3 : 2) * STEP);
            }
            hold(bench, scl, false, 2 * STEP);
            hold(bench, scl, true, STEP);
            hold(bench, sda, true, 4 * STEP);
        }

        private static void hold(Bench bench, Pin pin, boolean high, long nanos) {
            pin.set(high);
            bench.clock().sleep(nanos);
        }
    }

    public static void main(String[] args) throws IOException {
        edges = args.length > 0 ? Long.parseLong(args[0]) : edges;
        Path folder = args.length > 1 ? Path.of(args[1]) : Files.createTempDirectory("busbench-long");
        RunOptions options = RunOptions.of(
                List.of(Profiles.named("i2c")), Suite.PROTOCOL, Side.MASTER, null, Map.of("mode", "fast"), 1);
        long start = System.nanoTime();
        RunReport report = new RunReport(folder);
        Runner runner = Runner.of(BenchSource.find().emulated(), DenseTraffic.class);
        report.attachTo(runner);
        RunRecord record = runner.run(options);
        report.finish(record);
        TestRecord test = record.tests().get(0);
        System.out.printf(
                "%,d transactions, verdict %s: %s%n%.1f s to record, %.1f s to measure, judge and report%n"
                        + "the heap's pools peaked at %d MB together, of %d MB; the stored trace has %d MB; see %s%n",
                test.transactions(),
                test.verdict(),
                test.message(),
                (driven - start) / 1e9,
                (System.nanoTime() - driven) / 1e9,
                ManagementFactory.getMemoryPoolMXBeans().stream()
                                .filter(pool -> pool.getType() == MemoryType.HEAP)
                                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                                .sum()
                        >> 20,
                Runtime.getRuntime().maxMemory() >> 20,
                Files.size(folder.resolve(String.valueOf(test.trace()))) >> 20,
                report.page());
    }
}
