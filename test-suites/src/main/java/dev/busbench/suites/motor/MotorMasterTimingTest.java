package dev.busbench.suites.motor;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorSlaves;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures the master's clock, data and alarm. */
@BenchTest(profile = MotorBusProfile.NAME, dut = Side.MASTER, suite = Suite.TIMING)
class MotorMasterTimingTest {

    @Test
    @DisplayName("clock spacing, data setup and hold, and alarm delay")
    void timing(
            MotorSlaves slaves,
            Clock clock,
            Settings settings,
            Analyzer analyzer,
            Measurements measurements,
            Steps steps) {
        steps.step("answer three calls", () -> slaves.awaitCalls(3));
        slaves.stopAnswering();
        steps.step("leave the next unanswered", () -> new MasterWatch(slaves, clock, settings).calls(1));

        DataTiming.check("DOUT", analyzer.afterStartUp(), settings, measurements);
        assertThat(analyzer.trace())
                .proves(MotorBusRules.all().only(MotorBusRules.CLOCK_PERIOD, MotorBusRules.ALARM_ON_MISSING_ACK));
    }
}
