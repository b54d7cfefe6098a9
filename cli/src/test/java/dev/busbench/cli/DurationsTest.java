package dev.busbench.cli;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static dev.busbench.assertion.BenchAssertions.percent;
import static dev.busbench.assertion.BenchAssertions.within;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Script;
import dev.busbench.bench.SpiPort;
import dev.busbench.filter.GlitchFilter;
import dev.busbench.filter.Window;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.MotorCommand;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.profiles.ring.RingBus;
import dev.busbench.profiles.ring.RingProgram;
import dev.busbench.profiles.ring.RingRegister;
import dev.busbench.profiles.ring.RingScan;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Unit;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** A test can give every time as a {@link Duration}, and it means what the same nanoseconds do. */
class DurationsTest {
    private static Duration timed(Clock clock, Runnable action) {
        Duration start = clock.elapsed();
        action.run();
        return clock.elapsed().minus(start);
    }

    /** High for 1 ms in every 4 ms, from 4 ms on. */
    private static Trace pulses() {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("P")));
        recorder.change(0, 0, Level.LOW);
        for (long rise = 4_000_000; rise < 20_000_000; rise += 4_000_000) {
            recorder.change(rise, 0, Level.HIGH);
            recorder.change(rise + 1_000_000, 0, Level.LOW);
        }
        return recorder.traceUntil(20_000_000);
    }

    @Test
    void inATrace() {
        Trace trace = pulses();

        assertThat(trace.signal("P").levelAt(ofMillis(4))).isEqualTo(Level.HIGH);
        assertThat(trace.signal("P").changeAt(ofMillis(5))).isEqualTo(2);
        assertThat(Trace.window(trace, ofMillis(6), ofMillis(10)).size()).isEqualTo(3);
        assertThat(new Window(trace, ofMillis(6), ofMillis(10))).isEqualTo(new Window(trace, 6_000_000, 10_000_000));
        assertThat(new GlitchFilter(trace, ofMillis(2)).width()).isEqualTo(2_000_000);
        assertThat(trace)
                .line("P")
                .hasPeriod(ofMillis(4), ofNanos(1))
                .hasPeriod(ofMillis(4), within(percent(1)))
                .hasPulseWidth(Level.HIGH, ofMillis(1), ofNanos(1))
                .hasPulseWidth(Level.LOW, ofMillis(3), within(percent(1)));
        assertThatThrownBy(() -> assertThat(trace).line("P").hasPeriod(ofMillis(2), ofMillis(1)))
                .hasMessageContaining("4 ms");
    }

    @Test
    void inLimits() {
        assertThat(List.of(
                        Limits.between(ofMillis(9), ofMillis(11)),
                        Limits.around(ofMillis(10), ofMillis(1)),
                        Limits.around(ofMillis(10), percent(10))))
                .containsOnly(new Limits(9e6, 11e6, Unit.NANOSECONDS));
        assertThat(Limits.exactly(ofMillis(2))).hasToString("2 ms");
        assertThat(Limits.atLeast(ofMillis(2))).hasToString("at least 2 ms");
        assertThat(Limits.atMost(ofMillis(2))).hasToString("at most 2 ms");
    }

    @Test
    void inMeasurements() {
        List<String> seen = new ArrayList<>();
        Measurements measurements = new Measurements() {
            @Override
            public void check(String name, Quantity value, Limits limits, double resolution) {
                seen.add(name + " " + value + " " + resolution);
            }

            @Override
            public void check(Distribution timing) {
                seen.add(timing.name());
            }
        };

        measurements.check("coarse", ofMillis(3), Limits.atMost(ofMillis(5)), ofNanos(40));
        measurements.check("exact", ofMillis(4), Limits.atMost(ofMillis(5)));
        measurements.report("free", ofMillis(6));

        assertThat(seen).containsExactly("coarse 3 ms 40.0", "exact 4 ms 0.0", "free 6 ms 0.0");
    }

    @Test
    void onAnSpiPort() {
        List<Object> seen = new ArrayList<>();
        SpiPort port = new SpiPort() {
            @Override
            public void transfer(int[] bytes, long gap, Consumer<int[]> done) {
                seen.add(gap);
                done.accept(bytes);
            }

            @Override
            public void setRate(double hertz) {
                seen.add(hertz);
            }
        };

        port.transfer(new int[] {7}, ofMillis(2), bytes -> seen.add(bytes[0]));

        assertThat(seen).containsExactly(2_000_000L, 7);
    }

    @Nested
    @BenchTest(profile = "pic-motor-bus")
    class OnTheMotorBus {
        @Test
        void aStallTakesItsTime(MotorBus bus, Clock clock) {
            MotorCommand command = new MotorCommand(0x11, Speed.FAST, Direction.FORWARD, RunTime.SHORT);
            bus.call(0x11);

            Duration shorter = timed(clock, () -> bus.stall(command, ofMillis(1)));
            Duration longer = timed(clock, () -> bus.stall(command, ofMillis(4)));

            assertThat(longer.minus(shorter)).isEqualTo(ofMillis(3));
        }

        @Test
        void timersRunAtTheirTimes(MotorBus bus, Clock clock) {
            bus.call(0x11);
            Duration start = clock.elapsed();
            List<Duration> ran = new ArrayList<>();
            Runnable note = () -> ran.add(clock.elapsed().minus(start));

            clock.sleep(ofMillis(1));
            clock.at(start.plusMillis(2), note);
            clock.after(ofMillis(2), note);
            new Script(clock).pause(ofMillis(3)).play(note);

            assertThat(clock.await(() -> ran.size() == 3, ofMillis(10))).isTrue();
            assertThat(ran).containsExactly(ofMillis(2), ofMillis(3), ofMillis(4));
        }
    }

    @Nested
    @BenchTest(profile = "spi-ring")
    class OnTheRing {
        @Test
        void aScanKeepsItsGaps(RingBus bus, Clock clock) {
            bus.scan(RingScan.DIGITAL, ofMillis(1));

            assertThat(timed(clock, () -> bus.scan(RingScan.DIGITAL, ofMillis(2))))
                    .isEqualTo(timed(clock, () -> bus.scan(RingScan.DIGITAL, 2_000_000)));
        }

        @Test
        void aProgramCountsFromItsStart(RingBus bus, Clock clock) {
            RingRegister lamps = RingRegister.Bank.OR.at(0);
            List<Integer> byDuration = new ArrayList<>();
            List<Integer> byNanos = new ArrayList<>();
            for (int age = 0; age < 3000; age += 330) {
                bus.cycle(RingProgram.FLASHOR, clock.elapsed().minusMillis(age));
                byDuration.add(bus.read(lamps));
                bus.cycle(RingProgram.FLASHOR, clock.now() - age * 1_000_000L);
                byNanos.add(bus.read(lamps));
            }

            assertThat(byDuration).isEqualTo(byNanos).contains(0, RingProgram.LAMPS);
        }
    }
}
