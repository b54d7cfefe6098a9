package dev.busbench.margin.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.profile.Profile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.Runner;
import dev.busbench.run.internal.SignalGuard;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Runs a suite with the harness at a swept value, against a device that stays as specified. */
public record Trials(BenchProvider benches, RunOptions options, Sweep sweep, Duration timeout) {
    /** One run. It leaves the benches open for the next. */
    public Point at(double value) {
        RunOptions swept = new RunOptions(
                options.profiles(),
                Map.of(options.profiles().get(0).name(), sweep.harnessSettings(value)),
                options.suite(),
                options.dut(),
                options.fault(),
                options.seed());
        Runner runner = Runner.ofBundledSuites(new Borrowed(value)).timeout(timeout);
        SignalGuard guard = runner.abortOnSignal();
        try (guard) {
            return Point.of(value, runner.run(swept));
        }
    }

    private final class Borrowed implements BenchProvider {
        private final double value;

        Borrowed(double value) {
            this.value = value;
        }

        @Override
        public String name() {
            return benches.name();
        }

        @Override
        public boolean isEmulated() {
            return benches.isEmulated();
        }

        @Override
        public Optional<Profile> profile() {
            return benches.profile();
        }

        @Override
        public Side dut() {
            return benches.dut();
        }

        @Override
        public Bench open(BenchSetup setup) {
            Bench bench = benches.open(setup.withDeviceSettings(sweep.settings()));
            return sweep.baudError(value) == 0 ? bench : new OffRateBench(bench, sweep.baudError(value));
        }

        @Override
        public void makeSafe() {
            benches.makeSafe();
        }
    }
}
