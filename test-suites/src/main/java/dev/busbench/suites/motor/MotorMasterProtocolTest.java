package dev.busbench.suites.motor;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorSlaves;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the master's rules. */
@BenchTest(profile = MotorBusProfile.NAME, dut = Side.MASTER, suite = Suite.PROTOCOL)
class MotorMasterProtocolTest {

    @Test
    @DisplayName("calls to healthy slaves are well formed, and raise no alarm")
    void healthyTraffic(MotorSlaves slaves, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        steps.step("answer three calls", () -> new MasterWatch(slaves, clock, settings).calls(3));

        assertThat(analyzer.trace())
                .proves(MotorBusRules.all()
                        .only(
                                MotorBusRules.MASTER_STARTS_STOPS,
                                MotorBusRules.NO_FALSE_ALARM,
                                MotorBusRules.FRAMING_ORDER,
                                MotorBusRules.CLOCK_PERIOD,
                                MotorBusRules.VALID_COMMAND));
    }

    @Test
    @DisplayName("a missing ACK raises the alarm")
    void missingAck(MotorSlaves slaves, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        slaves.stopAnswering();
        steps.step("leave a call unanswered", () -> new MasterWatch(slaves, clock, settings).calls(1));

        assertThat(analyzer.trace()).proves(MotorBusRules.all().only(MotorBusRules.ALARM_ON_MISSING_ACK));
    }

    @Test
    @DisplayName("a wrong ACK raises the alarm")
    void wrongAck(MotorSlaves slaves, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        slaves.answerWrongly();
        steps.step("answer a call with a wrong bit", () -> new MasterWatch(slaves, clock, settings).calls(1));

        assertThat(analyzer.trace()).proves(MotorBusRules.all().only(MotorBusRules.ALARM_ON_MISSING_ACK));
    }
}
