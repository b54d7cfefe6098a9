package dev.busbench.profiles.asic;

import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.input.Settings;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The lines of {@code asic-io-bus}. */
@API(status = API.Status.INTERNAL)
public final class AsicLines {
    public static final String BUS = "BUS";
    public static final String FAIL = "FAIL";
    public static final String OUT = "OUT";
    static final String RESTART = "RESTART";
    static final String CABLE = "CABLE";

    /** The lines that the monitor reads, by their numbers in its stream. */
    public static final int BUS_NUMBER = 0;

    public static final int FAIL_NUMBER = 1;
    public static final int OUT_NUMBER = 2;

    private AsicLines() {}

    public static List<Line> all(Settings settings) {
        boolean fsk = AsicParameters.isFsk(settings);
        List<Line> lines = new ArrayList<>(List.of(
                Line.of(BUS, Side.BOTH, "requests and answers, half duplex")
                        .pulled(Level.of(!fsk && settings.get(AsicParameters.BUS_IDLE) == LogicLevel.HIGH)),
                Line.of(FAIL, Side.MASTER, "the failure signal").pulled(Level.of(!failsHigh(settings))),
                Line.of(OUT, Side.SLAVES, "tap: high while any output is on")
                        .pulled(Level.LOW)
                        .optional(),
                Line.of(RESTART, Side.SLAVES, "a high pulse makes the 8051 send a switch-off")
                        .pulled(Level.LOW)
                        .optional()));
        if (!fsk) {
            lines.add(Line.of(CABLE, Side.BOTH, "the FSK side of the peripherals' modem")
                    .pulled(Level.LOW)
                    .optional());
        }
        return lines;
    }

    public static boolean failsHigh(Settings settings) {
        return settings.get(AsicParameters.FAIL_LEVEL) == LogicLevel.HIGH;
    }

    /** A pin on FAIL that reads high while the signal is raised. */
    static Pin fail(Wiring wiring, Settings settings) {
        Pin pin = wiring.pin(FAIL);
        return failsHigh(settings) ? pin : pin.inverted();
    }
}
