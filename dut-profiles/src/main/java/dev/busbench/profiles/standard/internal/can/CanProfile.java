package dev.busbench.profiles.standard.internal.can;

import dev.busbench.checksum.Crcs;
import dev.busbench.decode.Decoder;
import dev.busbench.decode.internal.can.BitrateFinder;
import dev.busbench.profiles.standard.internal.AutoRate;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.profiles.standard.internal.StandardProfile;
import dev.busbench.rule.Judging;
import dev.busbench.trace.EdgeSink;
import java.util.List;

/** The {@code can} profile. */
public final class CanProfile extends StandardProfile {
    private static final int FRAMES = 6;
    private static final int CRC_BITS = 15;
    /** The ACK delimiter, the end of frame and the intermission. */
    private static final String TAIL = "1".repeat(11);

    public CanProfile() {
        super(
                "can",
                "any CAN or CAN FD bus, against the frame rules of ISO 11898-1",
                List.of(CanSheet.CAN),
                CanSheet.SHEET);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new CanMonitor(judging);
    }

    @Override
    protected void settle(Decoder.Input input, Judging judging) {
        AutoRate.settle(
                judging,
                CanSheet.BITRATE,
                CanSheet.CAN,
                () -> BitrateFinder.find(input, input.settings().get(CanSheet.DATA_BITRATE)),
                BitrateFinder::isUsual);
    }

    /** Standard frames of two bytes. The last has the fault; for too high a load, they go on for two windows. */
    @Override
    protected void draw(Playback bus) {
        double bit = 1e9 / CanSheet.bitrate(bus.settings()) / (1 + bus.value(CanSheet.RATE_ERROR, 0) / 100);
        double load = Math.min(100, bus.value(CanSheet.BUS_LOAD, 10)) / 100;
        double until = bus.has(CanSheet.BUS_LOAD.fault()) ? 2.0 * BusLoad.WINDOW : 0;
        bus.hold(CanSheet.CAN, true, TAIL.length() * bit);
        double time = 0;
        for (int count = 1; count <= FRAMES || time < until; count++) {
            String frame = frame(bus, count == FRAMES);
            frame.chars().forEach(level -> bus.hold(CanSheet.CAN, level == '1', bit));
            bus.hold(CanSheet.CAN, true, frame.length() * bit * (1 / load - 1));
            time += frame.length() * bit / load;
        }
    }

    private static String frame(Playback bus, boolean isLast) {
        int length = 1 + 11 + 3 + 4 + 16;
        // The first data byte is 0, so that there is always something to stuff.
        long bits = (long) bus.random().nextInt(0x7F0) << 23
                | 2L << 16
                | bus.random().nextInt(0x100);
        long crc = Crcs.named("CRC-15/CAN").ofBits(bits, length) ^ (isLast && bus.has(CanSheet.WRONG_CRC) ? 1 : 0);
        StringBuilder wire = new StringBuilder();
        for (int index = length + CRC_BITS - 1; index >= 0; index--) {
            long level = (bits << CRC_BITS | crc) >>> index & 1;
            wire.append(level);
            if (wire.toString().endsWith(String.valueOf(level).repeat(5))
                    && !(isLast && bus.has(CanSheet.NO_STUFFING))) {
                wire.append(1 - level);
            }
        }
        return wire
                + (isLast && bus.has(CanSheet.DOMINANT_DELIMITER) ? "0" : "1")
                + (isLast && bus.has(CanSheet.NO_ACK) ? "1" : "0")
                + TAIL;
    }
}
