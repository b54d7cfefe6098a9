package dev.busbench.suites.motor;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Bench;
import dev.busbench.input.Names;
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
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks that each slave drives its motor as it is told. */
@BenchTest(profile = MotorBusProfile.NAME, dut = Side.SLAVES, suite = Suite.ACCEPTANCE)
class MotorSlavesAcceptanceTest {
    private static final long LOOK = Nanos.millis(100);
    private static final Limits STILL = Limits.exactly(Quantity.count(0));
    private static final Limits MOVING = Limits.atLeast(Quantity.count(1));

    @Test
    @DisplayName("each speed gives its PWM duty")
    void duty(MotorBus bus, Bench bench, Analyzer analyzer, Settings settings, Measurements measurements, Steps steps) {
        MotorTaps taps = new MotorTaps(bench, analyzer);
        List<Integer> slaves = taps.slaves(bus.slaves());
        for (Speed speed : Speed.values()) {
            Limits limits = Limits.around(
                    Quantity.percent(settings.get(speed.duty())),
                    Quantity.percent(settings.get(MotorBusParameters.DUTY_TOLERANCE)));
            for (int address : slaves) {
                steps.step("run " + Hex.of(address) + " " + Names.of(speed), () -> {
                    bus.command(address, speed, Direction.FORWARD, RunTime.SHORT);
                    Distribution duty =
                            Timings.duty(taps.watch(LOOK).signal(Direction.FORWARD.driveLine(address)), limits);
                    measurements.check(
                            Hex.of(address) + " " + Names.of(speed) + " duty",
                            Quantity.percent(duty.mean()),
                            limits,
                            duty.resolution());
                });
            }
        }
    }

    @Test
    @DisplayName("each direction drives its own side of the H-bridge")
    void direction(MotorBus bus, Bench bench, Analyzer analyzer, Steps steps) {
        MotorTaps taps = new MotorTaps(bench, analyzer);
        for (int address : taps.slaves(bus.slaves())) {
            for (Direction way : Direction.values()) {
                steps.step("run " + Hex.of(address) + " " + Names.of(way), () -> {
                    bus.command(address, Speed.SLOW, way, RunTime.SHORT);
                    Trace trace = taps.watch(LOOK);

                    assertThat(trace).line(way.opposite().driveLine(address)).staysAt(Level.LOW);
                    assertThat(trace).line(way.driveLine(address)).pulses();
                });
            }
        }
    }

    @Test
    @DisplayName("each time byte gives its run time")
    void runTime(
            MotorBus bus, Bench bench, Analyzer analyzer, Settings settings, Measurements measurements, Steps steps) {
        List<Integer> slaves = new MotorTaps(bench, analyzer).slaves(bus.slaves());
        for (RunTime time : RunTime.values()) {
            // The long run is the same code with a larger count, so one slave stands for all.
            List<Integer> running = time == RunTime.LONG ? slaves.subList(0, 1) : slaves;
            Limits limits = Limits.around(
                    Quantity.nanos(settings.get(time.length())),
                    Quantity.percent(settings.get(MotorBusParameters.TIME_TOLERANCE)));
            steps.step("run for the " + Names.of(time) + " time", () -> {
                Trace trace = analyzer.record(() -> {
                    running.forEach(address -> bus.command(address, Speed.SLOW, Direction.FORWARD, time));
                    bench.clock().sleep((long) limits.max() + LOOK);
                });
                for (int address : running) {
                    Quantity ran = MotorTaps.runTime(trace.signal(Direction.FORWARD.driveLine(address)));
                    measurements.check(Hex.of(address) + " " + Names.of(time) + " run time", ran, limits);
                }
            });
        }
    }

    @Test
    @DisplayName("a position sensor stops the motor, which can then back off")
    void sensors(MotorBus bus, Bench bench, Analyzer analyzer, Settings settings, Steps steps) {
        MotorTaps taps = new MotorTaps(bench, analyzer);
        for (int address : taps.slaves(bus.slaves())) {
            for (Direction way : Direction.values()) {
                steps.step("run " + Hex.of(address) + " " + Names.of(way) + " into its sensor", () -> {
                    bus.command(address, Speed.SLOW, way, RunTime.SHORT);
                    bus.sensor(address, way, true);
                    taps.watch(settings.get(MotorBusParameters.STOP_WITHIN));
                    assertThat(taps.watch(LOOK)).line(way.driveLine(address)).staysAt(Level.LOW);

                    bus.command(address, Speed.SLOW, way.opposite(), RunTime.SHORT);
                    bus.sensor(address, way, false);
                    assertThat(taps.watch(LOOK))
                            .line(way.opposite().driveLine(address))
                            .pulses();
                });
            }
        }
    }

    @Test
    @DisplayName("the alarm stops each motor")
    void alarm(MotorBus bus, Bench bench, Analyzer analyzer, Settings settings, Steps steps) {
        MotorTaps taps = new MotorTaps(bench, analyzer);
        for (int address : taps.slaves(bus.slaves())) {
            steps.step("raise the alarm while " + Hex.of(address) + " runs", () -> {
                bus.alarm(false);
                bus.command(address, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
                assertThat(taps.watch(LOOK))
                        .line(Direction.FORWARD.driveLine(address))
                        .pulses();

                bus.alarm(true);
                taps.watch(settings.get(MotorBusParameters.STOP_WITHIN));
                assertThat(taps.watch(LOOK))
                        .line(Direction.FORWARD.driveLine(address))
                        .staysAt(Level.LOW);
            });
        }
    }

    @Test
    @DisplayName("a command with a wrong CRC is ignored")
    void crc(MotorBus bus, Bench bench, Analyzer analyzer, Settings settings, Measurements measurements) {
        assumeTrue(settings.get(MotorBusParameters.CRC8), "the crc8 extension is off");
        for (int address : new MotorTaps(bench, analyzer).slaves(bus.slaves())) {
            Trace trace = analyzer.record(() -> bus.corrupt(MotorTaps.gentle(address)));
            measurements.check(Hex.of(address) + " pulses after a wrong CRC", MotorTaps.pulses(trace, address), STILL);
        }
    }

    @Test
    @DisplayName("a long stall is given up, and a short one waited out")
    void stall(MotorBus bus, Bench bench, Analyzer analyzer, Settings settings, Measurements measurements) {
        assumeTrue(settings.get(MotorBusParameters.TIMEOUT), "the timeout extension is off");
        long margin = 5 * settings.get(MotorBusParameters.EDGE);
        for (int address : new MotorTaps(bench, analyzer).slaves(bus.slaves())) {
            Trace longer = analyzer.record(
                    () -> bus.stall(MotorTaps.gentle(address), settings.get(MotorBusParameters.TIMEOUT_MAX) + margin));
            Trace shorter = analyzer.record(
                    () -> bus.stall(MotorTaps.gentle(address), settings.get(MotorBusParameters.TIMEOUT_MIN) - margin));
            measurements.check(
                    Hex.of(address) + " pulses after a long stall", MotorTaps.pulses(longer, address), STILL);
            measurements.check(
                    Hex.of(address) + " pulses after a short stall", MotorTaps.pulses(shorter, address), MOVING);
        }
    }
}
