package dev.busbench.suites.motor;

import dev.busbench.bench.Bench;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.profiles.motor.internal.MotorBusProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Timings;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures how promptly the slaves answer. */
@BenchTest(profile = MotorBusProfile.NAME, dut = Side.SLAVES, suite = Suite.TIMING)
class MotorSlavesTimingTest {

    @Test
    @DisplayName("ACK bits are steady around the sampling edge")
    void ackTiming(MotorBus bus, Analyzer analyzer, Settings settings, Measurements measurements, Steps steps) {
        steps.step("call each slave", () -> bus.slaves().forEach(bus::call));

        Trace trace = analyzer.afterStartUp();
        DataTiming.check("DIN", trace, settings, measurements);
        reportReaction(trace, settings, measurements);
    }

    /**
     * Setup and hold are mostly the master's clock, so a slower slave barely moves them; this is for a baseline to watch.
     * It takes the least delay, as the first bit of an ACK waits for the framing and not for the clock.
     */
    private static void reportReaction(Trace trace, Settings settings, Measurements measurements) {
        Edge shifting = MotorBusParameters.samplingEdge(settings) == Edge.RISING ? Edge.FALLING : Edge.RISING;
        Limits none = Limits.none(Unit.NANOSECONDS);
        Distribution delay = Timings.delay(trace.signal("CLK"), shifting, trace.signal("DIN"), Edge.EITHER, none);
        if (delay.count() > 0) {
            measurements.check("least delay of an ACK bit", Quantity.nanos(delay.min()), none, delay.resolution());
        }
    }

    @Test
    @DisplayName("PWM period and pulse width")
    void pwmTiming(
            MotorBus bus, Bench bench, Analyzer analyzer, Settings settings, Measurements measurements, Steps steps) {
        MotorTaps taps = new MotorTaps(bench, analyzer);
        int address = taps.slaves(bus.slaves()).get(0);
        steps.step(
                "run " + Hex.of(address), () -> bus.command(address, Speed.MEDIUM, Direction.FORWARD, RunTime.SHORT));
        Signal drive = taps.watch(Nanos.millis(500)).signal(Direction.FORWARD.driveLine(address));

        measurements.check(Timings.period(drive, Limits.none(Unit.NANOSECONDS)));
        measurements.check(Timings.pulseWidth(drive, Level.HIGH, Limits.none(Unit.NANOSECONDS)));
        measurements.check(Timings.duty(
                drive,
                Limits.around(
                        Quantity.percent(settings.get(Speed.MEDIUM.duty())),
                        Quantity.percent(settings.get(MotorBusParameters.DUTY_TOLERANCE)))));
    }
}
