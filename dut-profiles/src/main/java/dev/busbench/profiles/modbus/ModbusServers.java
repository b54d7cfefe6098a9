package dev.busbench.profiles.modbus;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Side;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All servers, behind one port. With a register map they hold just its points, each within its limits. */
public final class ModbusServers implements Model {
    /** How the servers can let a client under test down. */
    public enum Mishap {
        SILENCE,
        WRONG_CRC,
        BUSY
    }

    private static final int BUSY = 6;

    private final Clock clock;
    private final ModbusLink link;
    private final RegisterMap map;
    private final Map<Integer, ServerMemory> memories = new LinkedHashMap<>();
    private final @Nullable Fault fault;
    private final long delay;
    private @Nullable Mishap mishap;
    private long requests;

    @API(status = API.Status.INTERNAL)
    public ModbusServers(Wiring wiring, Settings settings, @Nullable Fault fault, int size) {
        this.fault = fault;
        clock = wiring.clock();
        RegisterMap given = settings.get(ModbusParameters.MAP);
        boolean mapped = !given.points().isEmpty();
        map = mapped ? given : RegisterMap.EXAMPLE;
        for (int server : settings.get(ModbusParameters.SERVERS)) {
            memories.put(server, new ServerMemory(map.pointsOf(server), mapped ? 0 : size, fault));
        }
        delay = ModbusFaults.SERVER_LATE.equals(fault) ? settings.get(ModbusParameters.REPLY_WITHIN) * 11 / 10 : 0;
        link = new ModbusLink(
                wiring,
                ModbusFaults.SERVER_WRONG_PARITY.equals(fault) ? settings.with("parity", "odd") : settings,
                Side.SLAVES,
                this::received);
    }

    /** How many sound requests they have heard, answered or not. */
    public long requests() {
        return requests;
    }

    /** Spoils the next reply. */
    public void spoilNext(Mishap how) {
        mishap = how;
    }

    RegisterMap map() {
        return map;
    }

    private void received(ModbusFrame request, boolean intact) {
        // With the wrong parity nothing arrives intact, and the fault would pass for silence.
        if (request.isException()
                || !(intact
                        || ModbusFaults.SERVER_IGNORES_CRC.equals(fault)
                        || ModbusFaults.SERVER_WRONG_PARITY.equals(fault))) {
            return;
        }
        ServerMemory memory = memories.get(request.server());
        boolean broadcast = request.server() == ModbusFrame.BROADCAST;
        if (broadcast) {
            memories.values().forEach(each -> each.serve(request));
        }
        Fault intrudes = broadcast ? ModbusFaults.SERVER_ANSWERS_BROADCAST : ModbusFaults.SERVER_ANSWERS_OTHERS;
        if (memory == null && intrudes.equals(fault)) {
            memory = memories.values().iterator().next();
        }
        requests += memory != null || broadcast ? 1 : 0;
        if (memory != null) {
            answer(request, memory);
        }
    }

    private void answer(ModbusFrame request, ServerMemory memory) {
        Mishap now = mishap;
        mishap = null;
        if (now == Mishap.SILENCE || ModbusFaults.SERVER_SILENT.equals(fault)) {
            return;
        }
        ModbusFrame due = now == Mishap.BUSY ? request.refused(BUSY) : memory.serve(request);
        ModbusFrame reply =
                due.isException() && ModbusFaults.SERVER_WRONG_EXCEPTION.equals(fault) ? request.refused(0) : due;
        ModbusLink.Manner manner = now == Mishap.WRONG_CRC ? ModbusLink.Manner.WRONG_CRC : ModbusFaults.manner(fault);
        clock.after(delay, () -> link.send(reply, manner, () -> {}));
    }
}
