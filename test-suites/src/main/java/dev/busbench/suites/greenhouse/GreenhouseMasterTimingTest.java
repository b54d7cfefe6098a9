package dev.busbench.suites.greenhouse;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.greenhouse.GreenhouseSlaves;
import dev.busbench.profiles.greenhouse.internal.GreenhouseProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Quantity;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures the master's rate and pace. */
@BenchTest(profile = GreenhouseProfile.NAME, dut = Side.MASTER, suite = Suite.TIMING)
class GreenhouseMasterTimingTest {
    @Test
    @DisplayName("bit time, and the time to poll every sensor")
    void pace(
            GreenhouseSlaves slaves,
            Settings settings,
            Clock clock,
            Analyzer analyzer,
            Measurements measurements,
            Steps steps) {
        PollingWatch watch = new PollingWatch(slaves, settings);
        watch.readings(1);
        long start = clock.now();
        steps.step(
                "answer a round of readings",
                () -> watch.readings(watch.sensors().size()));

        measurements.report("time for " + watch.sensors().size() + " readings", Quantity.nanos(clock.now() - start));
        assertThat(analyzer.trace()).proves(GreenhouseRules.all().only(GreenhouseRules.CHARACTER_FORMAT));
    }
}
