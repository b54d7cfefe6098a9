package dev.busbench.profiles.modbus;

import dev.busbench.input.Settings;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Level;
import java.util.List;
import org.apiguardian.api.API;

/** The lines of {@code modbus-rtu}. */
@API(status = API.Status.INTERNAL)
public final class ModbusLines {
    public static final String BUS = "BUS";
    public static final String REPLY = "REPLY";
    public static final List<String> NAMES = List.of(BUS, REPLY);

    private ModbusLines() {}

    public static List<Line> of(Settings settings) {
        Level idle = Level.of(!settings.get(ModbusParameters.INVERT));
        Line reply = Line.of(REPLY, Side.SLAVES, "the replies, if they have a wire of their own")
                .pulled(idle);
        return List.of(
                Line.of(BUS, Side.BOTH, "requests and replies; or the requests, if there is REPLY")
                        .pulled(idle),
                settings.get(ModbusParameters.WIRES) == 2 ? reply : reply.optional());
    }
}
