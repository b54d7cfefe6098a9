package dev.busbench.profiles.standard.internal.onewire;

import dev.busbench.checksum.Crcs;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.profiles.standard.internal.StandardProfile;
import dev.busbench.rule.Judging;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Nanos;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code onewire} profile. */
public final class OneWireProfile extends StandardProfile {
    private static final int READ_ROM = 0x33;
    private static final int OVERDRIVE_SKIP = 0x3C;

    public OneWireProfile() {
        super(
                "onewire",
                "any 1-Wire bus: reset, presence and slot times, and the ROM's CRC",
                List.of(OneWireSheet.DQ),
                OneWireSheet.SHEET);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new OneWireMonitor(judging);
    }

    /** A ROM is read at standard speed, and again in overdrive. */
    @Override
    protected void draw(Playback bus) {
        int[] rom = IntStream.concat(IntStream.of(0x28), bus.random().ints(7, 0, 0x100))
                .toArray();
        rom[7] = (int) Crcs.named("CRC-8/MAXIM-DOW").of(Arrays.copyOf(rom, 7))
                ^ (bus.has(OneWireSheet.WRONG_CRC) ? 1 : 0);
        int[] read =
                IntStream.concat(IntStream.of(READ_ROM), Arrays.stream(rom)).toArray();
        bus.hold(OneWireSheet.DQ, true, (double) Nanos.millis(1));
        transaction(bus, OneWireSheet.STANDARD, read);
        transaction(bus, OneWireSheet.STANDARD, OVERDRIVE_SKIP);
        transaction(bus, OneWireSheet.FAST, read);
        bus.hold(OneWireSheet.DQ, !bus.has(OneWireSheet.DQ_STUCK), 0);
    }

    private static void transaction(Playback bus, OneWireSheet.Times times, int... bytes) {
        double wait = bus.value(times.presenceWait(), 0);
        double presence = bus.value(times.presence(), 0);
        bus.hold(OneWireSheet.DQ, false, bus.value(times.resetLow(), 0)).hold(OneWireSheet.DQ, true, wait);
        bus.hold(OneWireSheet.DQ, bus.has(OneWireSheet.NO_PRESENCE), presence)
                .hold(OneWireSheet.DQ, true, bus.value(times.resetHigh(), 0) - wait - presence);
        for (int value : bytes) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                double low = bus.value((value >>> bit & 1) != 0 ? times.one() : times.zero(), 0);
                bus.hold(OneWireSheet.DQ, false, low)
                        .hold(
                                OneWireSheet.DQ,
                                true,
                                Math.max(bus.value(times.slot(), 0) - low, bus.value(times.recovery(), 0)));
            }
        }
    }
}
