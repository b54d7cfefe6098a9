package dev.busbench.profiles.greenhouse;

import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The lines of {@code rs485-greenhouse}, in the order of the monitor's stream. */
@API(status = API.Status.INTERNAL)
public final class GreenhouseLines {
    public static final String BUS = "BUS";
    public static final String PC_TX = "PC_TX";
    public static final String PC_RX = "PC_RX";

    /** The serial lines, and then the taps of each {@link Actuator}. */
    public static final List<Line> ALL = Stream.concat(
                    Stream.of(
                            Line.of(BUS, Side.BOTH, "RS-485, as a receiver's output; idle high")
                                    .pulled(Level.HIGH),
                            Line.of(PC_TX, Side.SLAVES, "from the PC to the master")
                                    .pulled(Level.HIGH)
                                    .optional(),
                            Line.of(PC_RX, Side.MASTER, "from the master to the PC")
                                    .pulled(Level.HIGH)
                                    .optional()),
                    Arrays.stream(Actuator.values()).flatMap(GreenhouseLines::taps))
            .toList();

    private GreenhouseLines() {}

    private static Stream<Line> taps(Actuator actuator) {
        String help = "tap: slave " + actuator.slave() + "'s output for " + actuator;
        return actuator.taps().stream()
                .map(tap -> Line.of(tap, Side.SLAVES, help).pulled(Level.LOW).optional());
    }
}
