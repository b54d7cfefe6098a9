package dev.busbench.cli;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static dev.busbench.assertion.BenchAssertions.percent;
import static dev.busbench.assertion.BenchAssertions.within;
import static dev.busbench.profiles.motor.Direction.FORWARD;
import static dev.busbench.profiles.motor.RunTime.SHORT;
import static dev.busbench.profiles.motor.Speed.FAST;

import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.trace.Trace;
import org.junit.jupiter.api.Test;

/** The README's test. */
@BenchTest(profile = "pic-motor-bus")
class ElbowTest {
    @Test
    void runsFast(MotorBus bus, Analyzer analyzer) {
        Trace trace = analyzer.record(() -> bus.command(0x11, FAST, FORWARD, SHORT));

        assertThat(trace).obeys(MotorBusRules.all());
        assertThat(trace).line("PWM").hasDutyCycle(percent(80), within(percent(2)));
    }
}
