package dev.busbench.profiles.modbus;

import dev.busbench.profile.Fault;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The faults of {@code modbus-rtu}. */
@API(status = API.Status.INTERNAL)
public final class ModbusFaults {
    static final Fault SERVER_WRONG_PARITY = server(
                    "wrong-parity", "a server uses odd parity for even", ModbusRules.CHARACTER_FORMAT)
            .needing("parity", "even");
    static final Fault SERVER_WRONG_CRC =
            server("wrong-crc", "a server sends the CRC's high byte first", ModbusRules.CRC);
    static final Fault SERVER_PAUSES = server("pauses", "a server pauses within its reply", ModbusRules.CHARACTER_GAP);
    static final Fault SERVER_HURRIES =
            server("hurries", "a server answers before the silence is over", ModbusRules.FRAME_GAP);
    static final Fault SERVER_ANSWERS_OTHERS =
            server("answers-others", "a server answers for any address", ModbusRules.ONLY_ADDRESSED);
    static final Fault SERVER_ANSWERS_BROADCAST =
            server("answers-broadcast", "a server answers a broadcast", ModbusRules.BROADCAST_SILENCE);
    static final Fault SERVER_IGNORES_CRC =
            server("ignores-crc", "a server serves a damaged request", ModbusRules.IGNORES_DAMAGE);
    static final Fault SERVER_WRONG_ECHO =
            server("wrong-echo", "a server confirms a write to the next address", ModbusRules.REPLY_MATCHES);
    static final Fault SERVER_SHORT_READ =
            server("short-read", "a server leaves the last byte out of a read", ModbusRules.REPLY_MATCHES);
    static final Fault SERVER_WRONG_EXCEPTION =
            server("wrong-exception", "a server's exception code is 0", ModbusRules.EXCEPTION_REPLY);
    static final Fault SERVER_LATE =
            server("answers-late", "a server takes a tenth more than the allowed time", ModbusRules.REPLY_TIME);
    static final Fault SERVER_SILENT = server("never-answers", "a server never answers", ModbusRules.REPLY_TIME);
    static final Fault SERVER_READS_HIGH = server("reads-high", "a server's input registers read too high");
    static final Fault SERVER_FORGETS = server("forgets-writes", "a server confirms a write, but keeps the old value");
    static final Fault CLIENT_WRONG_CRC =
            client("wrong-crc", "the client sends the CRC's high byte first", ModbusRules.CRC);
    static final Fault CLIENT_PAUSES =
            client("pauses", "the client pauses within its request", ModbusRules.CHARACTER_GAP);
    static final Fault CLIENT_HURRIES =
            client("hurries", "the client sends before the silence is over", ModbusRules.FRAME_GAP);
    static final Fault CLIENT_ASKS_TOO_MUCH =
            client("asks-too-much", "the client reads 126 registers at once", ModbusRules.REQUEST_FORMAT);
    static final Fault CLIENT_HANGS = client("hangs", "the client waits for ever for a lost reply");

    public static final List<Fault> ALL = List.of(
            SERVER_WRONG_PARITY,
            SERVER_WRONG_CRC,
            SERVER_PAUSES,
            SERVER_HURRIES,
            SERVER_ANSWERS_OTHERS,
            SERVER_ANSWERS_BROADCAST,
            SERVER_IGNORES_CRC,
            SERVER_WRONG_ECHO,
            SERVER_SHORT_READ,
            SERVER_WRONG_EXCEPTION,
            SERVER_LATE,
            SERVER_SILENT,
            SERVER_READS_HIGH,
            SERVER_FORGETS,
            CLIENT_WRONG_CRC,
            CLIENT_PAUSES,
            CLIENT_HURRIES,
            CLIENT_ASKS_TOO_MUCH,
            CLIENT_HANGS);

    private ModbusFaults() {}

    /** How a device with this fault sends its frames. */
    static ModbusLink.Manner manner(@Nullable Fault fault) {
        if (SERVER_WRONG_CRC.equals(fault) || CLIENT_WRONG_CRC.equals(fault)) {
            return ModbusLink.Manner.WRONG_CRC;
        }
        if (SERVER_PAUSES.equals(fault) || CLIENT_PAUSES.equals(fault)) {
            return ModbusLink.Manner.PAUSED;
        }
        return SERVER_HURRIES.equals(fault) || CLIENT_HURRIES.equals(fault)
                ? ModbusLink.Manner.HURRIED
                : ModbusLink.Manner.PROPER;
    }

    private static Fault server(String name, String description, Rule... trips) {
        return Fault.of("server-" + name, Side.SLAVES, description, trips);
    }

    private static Fault client(String name, String description, Rule... trips) {
        return Fault.of("client-" + name, Side.MASTER, description, trips);
    }
}
