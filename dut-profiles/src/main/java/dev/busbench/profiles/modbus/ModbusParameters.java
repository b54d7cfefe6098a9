package dev.busbench.profiles.modbus;

import dev.busbench.decode.UartFormat;
import dev.busbench.input.Setting;
import dev.busbench.profiles.internal.Declarations;
import java.util.List;
import org.apiguardian.api.API;

/** The parameters of {@code modbus-rtu}. */
public final class ModbusParameters {
    private static final Declarations<Setting<?>> PARAMETERS = new Declarations<>();

    public static final Setting<List<Integer>> SERVERS = PARAMETERS.add(Setting.integers(
                    "servers",
                    "1",
                    1,
                    ModbusFrame.LAST_RESERVED,
                    "addresses of all servers on the bus; 248 to 255 only if listed")
            .assumed());
    static final Setting<RegisterMap> MAP = PARAMETERS.add(Setting.file(
            "map", "the register map: limits, and what may be written", RegisterMapFile::read, RegisterMap.EMPTY));
    static final Setting<Integer> BAUD = PARAMETERS.add(Setting.integer("baud", "19200", 300, 10_000_000, "bit rate"));
    static final Setting<UartFormat.Parity> PARITY =
            PARAMETERS.add(Setting.choice("parity", UartFormat.Parity.EVEN, "even, odd or none"));
    static final Setting<Integer> STOP = PARAMETERS.add(Setting.integer("stop", "1", 1, 2, "stop bits"));
    static final Setting<Boolean> INVERT = PARAMETERS.add(Setting.flag("invert", false, "whether the lines idle low"));

    @API(status = API.Status.INTERNAL)
    public static final Setting<Integer> WIRES = PARAMETERS.add(Setting.integer(
            "wires", "1", 1, 2, "2 if a bench carries the replies on REPLY; a capture needs only --map"));

    public static final Setting<Long> REPLY_WITHIN =
            PARAMETERS.add(Setting.period("reply-within", "1s", "from a request's end to the start of its reply")
                    .assumed());
    public static final Setting<Long> WATCH =
            PARAMETERS.add(Setting.period("watch", "5s", "longest wait for a request from a client under test")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final Setting<Long> BOOT =
            PARAMETERS.add(Setting.duration("boot", "50ms", "from reset until the servers listen")
                    .assumed());

    @API(status = API.Status.INTERNAL)
    public static final List<Setting<?>> ALL = PARAMETERS.all();

    private ModbusParameters() {}
}
