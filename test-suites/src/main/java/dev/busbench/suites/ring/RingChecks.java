package dev.busbench.suites.ring;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Measurements;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingProgram;
import dev.busbench.profiles.ring.RingRegister;
import dev.busbench.profiles.ring.RingScan;
import dev.busbench.profiles.ring.RingSlave;
import dev.busbench.rule.Judgement;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/** The checks that the suites of both sides share. */
final class RingChecks {
    static final RingRegister IR00 = RingRegister.Bank.IR.at(0);
    static final RingRegister OR00 = IR00.output();

    /** Between them they have each bit high and low, and each nibble unlike the other. */
    static final List<Integer> PATTERNS = List.of(0xA5, 0x5A);

    private RingChecks() {}

    /** A value that no other register gets from the same pattern. */
    static int mark(RingRegister register, int pattern) {
        return pattern ^ RingRegister.all().indexOf(register);
    }

    static void same(String what, int seen, int due) {
        if (seen != due) {
            throw new AssertionError(what + " was " + Hex.of(seen) + "; " + Hex.of(due) + " was due");
        }
    }

    static void scans(RingSlave slave, int count) {
        if (!slave.awaitScans(count)) {
            throw new AssertionError("the master did not send the bytes of " + count + " scans in time");
        }
    }

    static void assumeScanning(Settings settings) {
        assumeTrue(settings.get(RingParameters.SCAN) != RingScan.NONE, "the master does not scan");
    }

    static void assumeInputsHold(Settings settings) {
        assumeTrue(settings.get(RingParameters.INPUTS_HOLD), "the slave's inputs do not keep a loaded value");
    }

    /** One of the figures that the monitor takes from whole scans. */
    static Distribution figure(Judgement judgement, String name) {
        return judgement.timings().stream()
                .filter(timing -> timing.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no whole scan was seen"));
    }

    /** Times one on and one off phase of flashor. {@code lamps} lets a scan pass, and gives the slave's OR00. */
    static void flashes(IntSupplier lamps, Clock clock, Settings settings, Measurements measurements) {
        long flash = settings.get(RingParameters.FLASH);
        Limits limits =
                Limits.around(Quantity.nanos(flash), Quantity.percent(settings.get(RingParameters.FLASH_TOLERANCE)));
        awaitLamps(lamps, 0, clock, flash);
        long on = awaitLamps(lamps, RingProgram.LAMPS, clock, flash);
        long off = awaitLamps(lamps, 0, clock, flash);
        long onAgain = awaitLamps(lamps, RingProgram.LAMPS, clock, flash);
        measurements.check("flashor on", Quantity.nanos(off - on), limits);
        measurements.check("flashor off", Quantity.nanos(onAgain - off), limits);
    }

    private static long awaitLamps(IntSupplier lamps, int due, Clock clock, long flash) {
        long deadline = clock.now() + 2 * flash;
        while ((lamps.getAsInt() & RingProgram.LAMPS) != due) {
            if (clock.now() > deadline) {
                throw new AssertionError("bits 0 to 2 of the slave's OR00 did not go " + (due == 0 ? "off" : "on")
                        + " within " + Nanos.format(2 * flash));
            }
        }
        return clock.now();
    }

    /** Checks that a scan took each marked input to the master, and each marked output to the slave. */
    static void exchanged(RingScan scan, int pattern, ToIntFunction<RingRegister> master, RingSlave slave) {
        for (RingRegister input : scan.inputs()) {
            same("the master's " + input.inMaster(), master.applyAsInt(input.inMaster()), mark(input, pattern));
            same("the slave's " + input.output(), slave.get(input.output()), mark(input.output(), pattern));
        }
    }
}
