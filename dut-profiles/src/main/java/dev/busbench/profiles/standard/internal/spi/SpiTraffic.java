package dev.busbench.profiles.standard.internal.spi;

import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.decode.internal.spi.SpiFormat;
import dev.busbench.profiles.standard.internal.Figure;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.rule.Line;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the emulated bus carries: three selects of two words each. */
final class SpiTraffic {
    private static final double USUAL = 1_000;

    private final Playback bus;
    private final SpiFormat format;
    private final boolean selects;
    /** From a sampling edge to the next edge, and from that to the next sampling edge. */
    private final double afterSample;

    private final double beforeSample;

    SpiTraffic(Playback bus) {
        this.bus = bus;
        format = SpiSheet.format(bus.settings());
        selects = bus.settings().get(SpiSheet.CS_ACTIVE) == LogicLevel.HIGH;
        boolean samplesHigh = format.samplesAt(true);
        afterSample = half(samplesHigh ? SpiSheet.T_HIGH : SpiSheet.T_LOW, SpiSheet.T_HD, SpiSheet.T_HD_MISO);
        beforeSample = half(samplesHigh ? SpiSheet.T_LOW : SpiSheet.T_HIGH, SpiSheet.T_SU, SpiSheet.T_SU_MISO);
    }

    private double half(Figure own, Figure mosi, Figure miso) {
        double half = bus.value(SpiSheet.F_CLK, 2 * USUAL) / 2;
        return bus.value(own, Math.max(half, Math.max(bus.value(mosi, 0), bus.value(miso, 0))));
    }

    void draw() {
        bus.hold(SpiSheet.MOSI, false, 0)
                .hold(SpiSheet.MISO, false, 0)
                .hold(SpiSheet.CLK, format.cpol() != bus.has(SpiSheet.WRONG_IDLE), 0);
        bus.hold(SpiSheet.CS, !selects, USUAL);
        for (int select = 0; select < 3; select++) {
            double lead = bus.value(SpiSheet.T_LEAD, beforeSample);
            bus.hold(SpiSheet.CS, selects, lead / 2).hold(SpiSheet.CLK, format.cpol(), lead / 2);
            int bits = 2 * format.bits() - (bus.has(SpiSheet.LOST_BIT) ? 1 : 0);
            if (format.cpha()) {
                bus.hold(SpiSheet.CLK, !format.cpol(), beforeSample);
            }
            for (int bit = 1; bit < bits; bit++) {
                period(bit % 2 == 1);
            }
            if (!format.cpha()) {
                bus.hold(SpiSheet.CLK, !format.cpol(), afterSample);
            }
            bus.hold(SpiSheet.CLK, format.cpol(), bus.value(SpiSheet.T_LAG, afterSample));
            bus.hold(SpiSheet.CS, !selects, bus.value(SpiSheet.T_IDLE, USUAL));
        }
    }

    /** From one sampling edge to the next. Each data line changes with the edge between them, unless that is its fault. */
    private void period(boolean data) {
        record Change(double at, Line line, boolean high) {}
        boolean samplesHigh = format.samplesAt(true);
        List<Change> changes = Stream.of(
                        new Change(0, SpiSheet.CLK, samplesHigh),
                        new Change(afterSample, SpiSheet.CLK, !samplesHigh),
                        new Change(changeTime(SpiSheet.T_SU, SpiSheet.T_HD), SpiSheet.MOSI, data),
                        new Change(changeTime(SpiSheet.T_SU_MISO, SpiSheet.T_HD_MISO), SpiSheet.MISO, !data))
                .sorted(Comparator.comparingDouble(Change::at))
                .toList();
        for (int i = 0; i < changes.size(); i++) {
            double next = i + 1 < changes.size() ? changes.get(i + 1).at() : afterSample + beforeSample;
            bus.hold(
                    changes.get(i).line(),
                    changes.get(i).high(),
                    next - changes.get(i).at());
        }
    }

    private double changeTime(Figure setUp, Figure hold) {
        if (bus.has(setUp.fault())) {
            return afterSample + beforeSample - bus.value(setUp, 0);
        }
        return bus.has(hold.fault()) ? bus.value(hold, 0) : afterSample;
    }
}
