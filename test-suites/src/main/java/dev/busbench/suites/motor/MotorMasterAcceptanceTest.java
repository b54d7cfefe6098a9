package dev.busbench.suites.motor;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorSlaves;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import java.time.Duration;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks that the master runs the motors, and stops them for good when a slave is lost. */
@BenchTest(profile = MotorBusProfile.NAME, dut = Side.MASTER, suite = Suite.ACCEPTANCE)
class MotorMasterAcceptanceTest {

    @Test
    @DisplayName("slaves accept the master's commands, with the motors enabled")
    void commandsArrive(
            MotorSlaves slaves,
            Clock clock,
            Settings settings,
            Analyzer analyzer,
            Measurements measurements,
            Steps steps) {
        steps.step("answer three calls", () -> new MasterWatch(slaves, clock, settings).calls(3));

        measurements.check(
                "commands accepted", Quantity.count(slaves.commands().size()), Limits.atLeast(Quantity.count(3)));
        assertThat(analyzer.trace())
                .line("MA_E")
                .endsAt(Level.of(MotorBusParameters.alarmLevel(settings) == Level.LOW));
    }

    @Test
    @DisplayName("the alarm holds once a slave is lost")
    void alarmHolds(MotorSlaves slaves, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        steps.step("answer one call", () -> slaves.awaitCalls(1));
        slaves.stopAnswering();
        steps.step("leave the next unanswered", () -> new MasterWatch(slaves, clock, settings).calls(1));

        Trace after = analyzer.record(() -> steps.step("watch for a second", () -> clock.sleep(Duration.ofSeconds(1))));
        assertThat(after).line("MA_E").staysAt(MotorBusParameters.alarmLevel(settings));
    }
}
