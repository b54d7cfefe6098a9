package dev.busbench.profiles.standard.internal.can;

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
    private static final int IDLE_BITS = 11;

    public CanProfile() {
        super(
                "can",
                "any CAN or CAN FD bus, against the frame rules of ISO 11898-1",
                List.of(CanSheet.CAN),
                CanSheet.SHEET);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return monitor(judging, CanTraffic.NONE);
    }

    /** A monitor that also passes on what the bus carried. */
    public EdgeSink monitor(Judging judging, CanTraffic traffic) {
        return new CanMonitor(judging, traffic);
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
        double bit = CanWire.bitTime(bus);
        double load = Math.min(100, bus.value(CanSheet.BUS_LOAD, 10)) / 100;
        double until = bus.has(CanSheet.BUS_LOAD.fault()) ? 2.0 * BusLoad.WINDOW : 0;
        bus.hold(CanSheet.CAN, true, IDLE_BITS * bit);
        double time = 0;
        for (int count = 1; count <= FRAMES || time < until; count++) {
            String frame = frame(bus, count == FRAMES);
            CanWire.draw(bus, frame);
            bus.hold(CanSheet.CAN, true, frame.length() * bit * (1 / load - 1));
            time += frame.length() * bit / load;
        }
    }

    private static String frame(Playback bus, boolean isLast) {
        int id = bus.random().nextInt(0x7F0);
        // The first data byte is 0, so that there is always something to stuff.
        byte[] data = {0, (byte) bus.random().nextInt(0x100)};
        return CanWire.frame(id, false, data, fault -> isLast && bus.has(fault));
    }
}
