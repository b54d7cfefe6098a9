package dev.busbench.profiles.ring;

import dev.busbench.bench.SpiSetup;
import dev.busbench.input.Settings;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import java.util.List;
import org.apiguardian.api.API;

/** The lines of {@code spi-ring}, in the order of the monitor's stream. */
@API(status = API.Status.INTERNAL)
public final class RingLines {
    public static final Line SCLK = Line.of("SCLK", Side.MASTER, "clock");
    public static final Line MOSI = Line.of("MOSI", Side.MASTER, "commands to the slave");
    public static final Line MISO =
            Line.of("MISO", Side.SLAVES, "replies; let go while SS is high").pulled(Level.HIGH);
    public static final Line SS =
            Line.of("SS", Side.MASTER, "select, active low").pulled(Level.HIGH);
    public static final List<Line> ALL = List.of(SCLK, MOSI, MISO, SS);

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
