package dev.busbench.profiles.ring;

import dev.busbench.bench.SpiSetup;
import dev.busbench.input.Settings;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import java.util.List;

/** The lines of {@code spi-ring}, in the order of the monitor's stream. */
final class RingLines {
    static final Line SCLK = Line.of("SCLK", Side.MASTER, "clock");
    static final Line MOSI = Line.of("MOSI", Side.MASTER, "commands to the slave");
    static final Line MISO =
            Line.of("MISO", Side.SLAVES, "replies; let go while SS is high").pulled(Level.HIGH);
    static final Line SS = Line.of("SS", Side.MASTER, "select, active low").pulled(Level.HIGH);
    static final List<Line> ALL = List.of(SCLK, MOSI, MISO, SS);

    private RingLines() {}

    static SpiSetup setup(Settings settings) {
        return new SpiSetup(
                SCLK.name(),
                MOSI.name(),
                MISO.name(),
                SS.name(),
                settings.get(RingParameters.MODE),
                settings.get(RingParameters.CLOCK));
    }
}
