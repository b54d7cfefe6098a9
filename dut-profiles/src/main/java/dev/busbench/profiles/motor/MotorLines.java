package dev.busbench.profiles.motor;

import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.input.Names;
import dev.busbench.input.Settings;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The lines of {@code pic-motor-bus}, and their numbers in the monitor's stream. */
@API(status = API.Status.INTERNAL)
public final class MotorLines {
    /** The pins of a slave's chip that select its de-multiplexer's channel. */
    public enum SelectPin {
        RB1,
        RB2
    }

    /** The pins of a slave's chip that read its position sensors. */
    public enum SensorPin {
        RB4,
        RB5
    }

    public static final Line CLK = Line.of("CLK", Side.MASTER, "clock");
    public static final Line DOUT = Line.of("DOUT", Side.MASTER, "data to the slaves");
    public static final Line DIN = Line.of("DIN", Side.SLAVES, "ACK from the slaves; open drain, 10k pull-up")
            .openDrain();
    public static final Line IO1 = Line.of("IO1", Side.MASTER, "framing, first digit");
    public static final Line IO2 = Line.of("IO2", Side.MASTER, "framing, second digit");
    public static final Line MA_E = Line.of("MA_E", Side.MASTER, "enables all motors; the alarm disables them");
    public static final Line PWM = Line.of("PWM", Side.SLAVES, "tap: any motor's drive")
            .pulled(Level.LOW)
            .optional();

    /** The lines that do not depend on which slaves are fitted. Each slave's four follow them. */
    public static final List<Line> BUS =
            List.of(CLK, DOUT, DIN, IO1, IO2, MA_E, CLK.driven(), IO1.driven(), IO2.driven(), PWM);

    private static final int LINES_PER_SLAVE = 4;

    private MotorLines() {}

    public static List<Line> all(List<Integer> slaves) {
        List<Line> lines = new ArrayList<>(BUS);
        for (int address : slaves) {
            for (Direction way : Direction.values()) {
                String help = "tap: the H-bridge's " + Names.of(way) + " input";
                lines.add(Line.of(way.driveLine(address), Side.SLAVES, help)
                        .pulled(Level.LOW)
                        .optional());
            }
            for (Direction way : Direction.values()) {
                String help = "position sensor: high at the " + Names.of(way) + " end";
                lines.add(Line.of(way.sensorLine(address), Side.MASTER, help)
                        .pulled(Level.LOW)
                        .optional());
            }
        }
        return lines;
    }

    /** The bit of one of the {@link #BUS} lines in a sample. */
    public static long bit(Line line) {
        return 1L << BUS.indexOf(line);
    }

    /** The position in the roster of the slave whose H-bridge a line taps, or -1. */
    public static int tappedSlave(int line) {
        int own = line - BUS.size();
        return own >= 0 && own % LINES_PER_SLAVE < 2 ? own / LINES_PER_SLAVE : -1;
    }

    /** A pin on CLK that reads high during a clock pulse. */
    static Pin clock(Wiring wiring, Settings settings) {
        Pin pin = wiring.pin(CLK.name());
        return settings.get(MotorBusParameters.CLOCK_IDLE) == LogicLevel.LOW ? pin : pin.inverted();
    }

    /** A pin on MA_E that reads high while the motors are enabled. */
    public static Pin enable(Wiring wiring, Settings settings) {
        Pin pin = wiring.pin(MA_E.name());
        return settings.get(MotorBusParameters.ENABLE_LEVEL) == LogicLevel.HIGH ? pin : pin.inverted();
    }
}
