package dev.busbench.profiles.modbus;

import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.FaultDeclarations;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The faults of {@code modbus-rtu}. */
@API(status = API.Status.INTERNAL)
public final class ModbusFaults {
    private static final FaultDeclarations FAULTS = new FaultDeclarations();

    static final Fault SERVER_WRONG_PARITY = FAULTS.add(Fault.of(
                    "server-wrong-parity",
                    Side.SLAVES,
                    "a server uses odd parity for even",
                    ModbusRules.CHARACTER_FORMAT)
            .needing("parity", "even"));
    static final Fault SERVER_WRONG_CRC =
            FAULTS.slave("server-wrong-crc", "a server sends the CRC's high byte first", ModbusRules.CRC);
    static final Fault SERVER_PAUSES =
            FAULTS.slave("server-pauses", "a server pauses within its reply", ModbusRules.CHARACTER_GAP);
    static final Fault SERVER_HURRIES =
            FAULTS.slave("server-hurries", "a server answers before the silence is over", ModbusRules.FRAME_GAP);
    static final Fault SERVER_ANSWERS_OTHERS =
            FAULTS.slave("server-answers-others", "a server answers for any address", ModbusRules.ONLY_ADDRESSED);
    static final Fault SERVER_ANSWERS_BROADCAST =
            FAULTS.slave("server-answers-broadcast", "a server answers a broadcast", ModbusRules.BROADCAST_SILENCE);
    static final Fault SERVER_IGNORES_CRC =
            FAULTS.slave("server-ignores-crc", "a server serves a damaged request", ModbusRules.IGNORES_DAMAGE);
    static final Fault SERVER_WRONG_ECHO = FAULTS.slave(
            "server-wrong-echo", "a server confirms a write to the next address", ModbusRules.REPLY_MATCHES);
    static final Fault SERVER_SHORT_READ =
            FAULTS.slave("server-short-read", "a server leaves the last byte out of a read", ModbusRules.REPLY_MATCHES);
    static final Fault SERVER_WRONG_EXCEPTION =
            FAULTS.slave("server-wrong-exception", "a server's exception code is 0", ModbusRules.EXCEPTION_REPLY);
    static final Fault SERVER_LATE = FAULTS.slave(
            "server-answers-late", "a server takes a tenth more than the allowed time", ModbusRules.REPLY_TIME);
    static final Fault SERVER_SILENT =
            FAULTS.slave("server-never-answers", "a server never answers", ModbusRules.REPLY_TIME);
    static final Fault SERVER_READS_HIGH =
            FAULTS.slave("server-reads-high", "a server's input registers read too high");
    static final Fault SERVER_FORGETS =
            FAULTS.slave("server-forgets-writes", "a server confirms a write, but keeps the old value");
    static final Fault CLIENT_WRONG_CRC =
            FAULTS.master("client-wrong-crc", "the client sends the CRC's high byte first", ModbusRules.CRC);
    static final Fault CLIENT_PAUSES =
            FAULTS.master("client-pauses", "the client pauses within its request", ModbusRules.CHARACTER_GAP);
    static final Fault CLIENT_HURRIES =
            FAULTS.master("client-hurries", "the client sends before the silence is over", ModbusRules.FRAME_GAP);
    static final Fault CLIENT_ASKS_TOO_MUCH =
            FAULTS.master("client-asks-too-much", "the client reads 126 registers at once", ModbusRules.REQUEST_FORMAT);
    static final Fault CLIENT_HANGS = FAULTS.master("client-hangs", "the client waits for ever for a lost reply");

    public static final List<Fault> ALL = FAULTS.all();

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
}
