package dev.busbench.suites.ring;

import static dev.busbench.suites.ring.RingChecks.IR00;
import static dev.busbench.suites.ring.RingChecks.OR00;
import static dev.busbench.suites.ring.RingChecks.PATTERNS;
import static dev.busbench.suites.ring.RingChecks.mark;
import static dev.busbench.suites.ring.RingChecks.same;
import static dev.busbench.suites.ring.RingChecks.scans;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingPlc;
import dev.busbench.profiles.ring.RingProgram;
import dev.busbench.profiles.ring.RingRegister;
import dev.busbench.profiles.ring.RingScan;
import dev.busbench.profiles.ring.RingSlave;
import dev.busbench.profiles.ring.internal.RingProfile;
import dev.busbench.rule.Side;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Checks what the master's programs do to the slave. */
@BenchTest(profile = RingProfile.NAME, dut = Side.MASTER, suite = Suite.ACCEPTANCE)
class RingMasterAcceptanceTest {
    /** One scan may be under way, the next reads the inputs, and the third writes the outputs. */
    private static final int ROUND_TRIP = 3;

    @BeforeEach
    void needsScans(Settings settings) {
        RingChecks.assumeScanning(settings);
    }

    @Test
    @DisplayName("InToOut: the slave's outputs follow its inputs")
    void inToOut(RingSlave slave, Settings settings) {
        assumeTrue(
                settings.get(RingParameters.PROGRAM) == RingProgram.IN_TO_OUT, "the master's program is not in-to-out");
        List<RingRegister> inputs = RingScan.DIGITAL.inputs();
        for (int pattern : PATTERNS) {
            inputs.forEach(input -> slave.set(input, mark(input, pattern)));
            scans(slave, ROUND_TRIP);
            inputs.forEach(
                    input -> same("the slave's " + input.output(), slave.get(input.output()), mark(input, pattern)));
        }
    }

    @Test
    @DisplayName("flashor, as the master's own program: the slave's outputs flash")
    void ownFlashor(RingSlave slave, Clock clock, Settings settings, Measurements measurements) {
        assumeTrue(settings.get(RingParameters.PROGRAM) == RingProgram.FLASHOR, "the master's program is not flashor");
        RingChecks.flashes(() -> lamps(slave), clock, settings, measurements);
    }

    @Test
    @DisplayName("flashor: the slave's outputs flash, and its inputs show on the master")
    void flashor(RingSlave slave, RingPlc device, Clock clock, Settings settings, Measurements measurements) {
        device.run(RingProgram.OTHER);
        slave.set(IR00, 0xFD);
        AtomicBoolean started = new AtomicBoolean();
        RingChecks.flashes(
                () -> {
                    int lamps = lamps(slave);
                    // The program starts once the outputs were seen off, so that its first on phase is timed.
                    if (!started.getAndSet(true)) {
                        device.run(RingProgram.FLASHOR);
                    }
                    return lamps;
                },
                clock,
                settings,
                measurements);
        same("the master's OR00", device.get(OR00), 0xFD & RingProgram.LAMPS);
    }

    @Test
    @DisplayName("a scan maps the slave's registers into the master's")
    void mapping(RingSlave slave, RingPlc device, Settings settings) {
        RingScan scan = settings.get(RingParameters.SCAN);
        device.run(RingProgram.OTHER);
        for (int pattern : PATTERNS) {
            for (RingRegister input : scan.inputs()) {
                slave.set(input, mark(input, pattern));
                device.set(input.output().inMaster(), mark(input.output(), pattern));
            }
            scans(slave, ROUND_TRIP);
            RingChecks.exchanged(scan, pattern, device::get, slave);
        }
    }

    private static int lamps(RingSlave slave) {
        scans(slave, 1);
        return slave.get(OR00);
    }
}
