package dev.busbench.suites.ring;

import static dev.busbench.suites.ring.RingChecks.IR00;
import static dev.busbench.suites.ring.RingChecks.OR00;
import static dev.busbench.suites.ring.RingChecks.PATTERNS;
import static dev.busbench.suites.ring.RingChecks.mark;
import static dev.busbench.suites.ring.RingChecks.same;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.ring.RingBus;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingProgram;
import dev.busbench.profiles.ring.RingRegister;
import dev.busbench.profiles.ring.RingScan;
import dev.busbench.profiles.ring.RingSlave;
import dev.busbench.profiles.ring.internal.RingProfile;
import dev.busbench.rule.Side;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Runs the published programs against the slave. */
@BenchTest(profile = RingProfile.NAME, dut = Side.SLAVES, suite = Suite.ACCEPTANCE)
class RingSlavesAcceptanceTest {
    @Test
    @DisplayName("InToOut: the slave's outputs follow its inputs")
    void inToOut(RingBus bus, Settings settings) {
        RingChecks.assumeInputsHold(settings);
        List<RingRegister> inputs = RingScan.DIGITAL.inputs();
        for (int pattern : PATTERNS) {
            inputs.forEach(input -> bus.write(input, mark(input, pattern)));
            bus.cycle(RingProgram.IN_TO_OUT, 0);
            bus.cycle(RingProgram.IN_TO_OUT, 0);
            inputs.forEach(input -> same(input.output().toString(), bus.read(input.output()), mark(input, pattern)));
        }
    }

    @Test
    @DisplayName("flashor: the slave's outputs flash, and its inputs show on the master")
    void flashor(RingBus bus, Clock clock, Settings settings, Measurements measurements) {
        bus.write(IR00, 0xFD);
        // Starting in the off phase saves waiting through an on phase that is not timed.
        long since = clock.now() - 2 * settings.get(RingParameters.FLASH) + 3 * settings.get(RingParameters.CYCLE);
        RingChecks.flashes(
                () -> {
                    clock.sleep(settings.get(RingParameters.CYCLE));
                    bus.cycle(RingProgram.FLASHOR, since);
                    return bus.read(OR00);
                },
                clock,
                settings,
                measurements);
        int input = settings.get(RingParameters.INPUTS_HOLD) ? 0xFD : bus.read(IR00);
        same("the master's OR00", bus.get(OR00), input & RingProgram.LAMPS);
    }

    @Test
    @DisplayName("a scan carries the slave's terminals both ways")
    void terminals(RingBus bus, RingSlave device, Settings settings) {
        RingChecks.assumeScanning(settings);
        RingScan scan = settings.get(RingParameters.SCAN);
        for (int pattern : PATTERNS) {
            for (RingRegister input : scan.inputs()) {
                device.set(input, mark(input, pattern));
                bus.set(input.output().inMaster(), mark(input.output(), pattern));
            }
            bus.scan(scan, settings.get(RingParameters.BYTE_GAP));
            RingChecks.exchanged(scan, pattern, bus::get, device);
        }
    }
}
