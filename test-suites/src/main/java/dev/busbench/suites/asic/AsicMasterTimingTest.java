package dev.busbench.suites.asic;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.asic.AsicPeripherals;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.internal.AsicProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Distribution;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures the master's sweep, and how soon it reports a lost peripheral. */
@BenchTest(profile = AsicProfile.NAME, dut = Side.MASTER, suite = Suite.TIMING)
class AsicMasterTimingTest {
    @Test
    @DisplayName("bit rate, sweep time and time to FAIL")
    void timing(AsicPeripherals peripherals, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        SweepWatch watch = SweepWatch.of(peripherals, clock, settings);
        steps.step("answer two sweeps", () -> watch.checks(2 * watch.fitted() + 1));
        steps.step("silence peripheral " + watch.victim(), () -> {
            watch.loseVictim();
        });

        assertThat(analyzer.trace()).proves(AsicRules.all().only(AsicRules.BIT_RATE, AsicRules.FAILURE_SIGNAL));
        assertThat(analyzer.judgement().timings())
                .extracting(Distribution::name)
                .contains("sweep time", "time to FAIL");
    }
}
