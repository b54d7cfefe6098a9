package dev.busbench.profiles.modbus;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Timer;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The emulated client. It goes through every function with every server, for ever. */
@API(status = API.Status.INTERNAL)
public final class ModbusPoller implements Model {
    private final Clock clock;
    private final ModbusLink link;
    private final List<ModbusFrame> cycle = new ArrayList<>();
    private final ModbusLink.Manner manner;
    private final long within;
    private final boolean hangs;
    private Timer timeout = Timer.NONE;
    private boolean waiting;
    private int next;

    public ModbusPoller(Wiring wiring, Settings settings, @Nullable Fault fault) {
        clock = wiring.clock();
        within = settings.get(ModbusParameters.REPLY_WITHIN);
        hangs = ModbusFaults.CLIENT_HANGS.equals(fault);
        manner = ModbusFaults.manner(fault);
        RandomGenerator random = wiring.random();
        for (int server : settings.get(ModbusParameters.SERVERS)) {
            for (ModbusFunction function : ModbusFunction.values()) {
                int address = random.nextInt(50);
                int quantity = function.writesOne() ? 1 : random.nextInt(1, 20);
                List<Integer> values = random.ints(quantity, 0, function.table().holdsBits() ? 2 : 0x10000)
                        .boxed()
                        .toList();
                cycle.add(
                        function.writes()
                                ? ModbusFrame.write(server, function, address, values)
                                : ModbusFrame.read(
                                        server,
                                        function.table(),
                                        address,
                                        ModbusFaults.CLIENT_ASKS_TOO_MUCH.equals(fault) ? 126 : quantity));
            }
        }
        link = new ModbusLink(wiring, settings, Side.MASTER, (frame, intact) -> moveOn());
        clock.after(settings.get(ModbusParameters.BOOT), this::ask);
    }

    private void ask() {
        link.send(cycle.get(next), manner, () -> {
            waiting = true;
            if (!hangs) {
                timeout = clock.after(within + link.frameTimeout(), this::timedOut);
            }
        });
        next = (next + 1) % cycle.size();
    }

    private void timedOut() {
        timeout = clock.after(link.isReceiving() ? link.longestFrame() : 0, this::moveOn);
    }

    private void moveOn() {
        if (waiting) {
            waiting = false;
            timeout.cancel();
            ask();
        }
    }
}
