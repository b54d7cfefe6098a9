package dev.busbench.suites.asic;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicPeripherals;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.internal.AsicProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the master's rules. */
@BenchTest(profile = AsicProfile.NAME, dut = Side.MASTER, suite = Suite.PROTOCOL)
class AsicMasterProtocolTest {
    @Test
    @DisplayName("the sweep checks every peripheral in turn, and starts again")
    void sweeps(AsicPeripherals peripherals, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        SweepWatch watch = SweepWatch.of(peripherals, clock, settings);
        steps.step("answer a whole sweep", () -> watch.checks(watch.fitted() + 2));

        assertThat(analyzer.trace())
                .proves(AsicRules.all()
                        .only(AsicRules.FRAME_CODING, AsicRules.CRC, AsicRules.BIT_RATE, AsicRules.SWEEP_ORDER));
    }

    @Test
    @DisplayName("an answer on the last retry raises nothing, and resets the count")
    void lastRetry(AsicPeripherals peripherals, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        assumeTrue(settings.get(AsicParameters.RETRIES) > 0, "retries is 0");
        SweepWatch watch = SweepWatch.of(peripherals, clock, settings);
        for (String step : List.of("answer only the last retry", "do so again")) {
            steps.step(step, () -> watch.stumble(AsicPeripherals.Mishap.SILENCE, watch.retries()));
        }

        assertThat(analyzer.trace()).proves(AsicRules.all().only(AsicRules.FIVE_RETRIES, AsicRules.FAILURE_SIGNAL));
    }

    @Test
    @DisplayName("an answer with a bad CRC or a wrong address brings a retry")
    void badAnswers(AsicPeripherals peripherals, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        assumeTrue(settings.get(AsicParameters.RETRIES) > 0, "retries is 0");
        SweepWatch watch = SweepWatch.of(peripherals, clock, settings);
        steps.step(
                "answer with a bad CRC",
                () -> analyzer.provoke(
                        "bad CRC", Set.of(AsicRules.CRC), () -> watch.stumble(AsicPeripherals.Mishap.BAD_CRC, 1)));
        steps.step("answer with a wrong address", () -> watch.stumble(AsicPeripherals.Mishap.WRONG_ADDRESS, 1));

        assertThat(analyzer.trace()).proves(AsicRules.all().only(AsicRules.FIVE_RETRIES));
    }

    @Test
    @DisplayName("a silent peripheral gets its retries, then FAIL rises and the sweep halts")
    void silentPeripheral(
            AsicPeripherals peripherals,
            Clock clock,
            Settings settings,
            Analyzer analyzer,
            Measurements measurements,
            Steps steps) {
        SweepWatch watch = SweepWatch.of(peripherals, clock, settings);
        steps.step(
                "silence peripheral " + watch.victim(),
                () -> measurements.check(
                        "retries",
                        Quantity.count(watch.loseVictim() - 1),
                        Limits.exactly(Quantity.count(watch.retries()))));

        assertThat(analyzer.trace())
                .proves(AsicRules.all().only(AsicRules.FIVE_RETRIES, AsicRules.FAILURE_SIGNAL, AsicRules.SWEEP_HALTS));
    }
}
