package dev.busbench.suites.greenhouse;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.greenhouse.GreenhouseBus;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.profiles.greenhouse.internal.GreenhouseProfile;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures how promptly the slaves answer. */
@BenchTest(profile = GreenhouseProfile.NAME, dut = Side.SLAVES, suite = Suite.TIMING)
class GreenhouseSlavesTimingTest {
    private static final int ROUNDS = 3;

    @Test
    @DisplayName("bit time, and the latency of confirmations and readings")
    void latency(GreenhouseBus bus, Analyzer analyzer, Steps steps) {
        for (int round = 1; round <= ROUNDS; round++) {
            steps.step("round " + round, () -> {
                bus.rollCall();
                Sensor.of(bus.slaves()).forEach(bus::read);
            });
        }

        assertThat(analyzer.trace())
                .proves(GreenhouseRules.all().only(GreenhouseRules.CHARACTER_FORMAT, GreenhouseRules.SLAVE_ANSWERS));
    }
}
