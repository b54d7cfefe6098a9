package dev.busbench.suites.modbus;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.profiles.modbus.ModbusClient;
import dev.busbench.profiles.modbus.ModbusFrame;
import dev.busbench.profiles.modbus.ModbusFunction;
import dev.busbench.profiles.modbus.ModbusTable;
import dev.busbench.profiles.modbus.RegisterPoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the tests of servers share. */
final class ServerProbe {
    private final ModbusClient client;

    ServerProbe(ModbusClient client, Bench bench) {
        this.client = client;
        client.adoptEmulatedMap(bench);
    }

    /** A read that any server answers, if only with an exception. */
    ModbusFrame anyRead(int server) {
        return client.map().pointsOf(server).stream()
                .findFirst()
                .map(point -> ModbusFrame.read(server, point.table(), point.address(), point.quantity()))
                .orElse(ModbusFrame.read(server, ModbusTable.HOLDING, 0, 1));
    }

    ModbusFrame ask(ModbusFrame request) {
        return client.send(request)
                .orElseThrow(() -> new AssertionError(
                        "server " + request.server() + " gave no valid reply to function " + request.code()));
    }

    List<Integer> read(int server, RegisterPoint point) {
        return client.read(server, point.table(), point.address(), point.quantity())
                .orElseThrow(() -> new AssertionError(
                        "server " + server + " did not give " + point.name() + ", at address " + point.address()));
    }

    List<RegisterPoint> writable(int server) {
        return client.map().pointsOf(server).stream()
                .filter(point -> !point.writes().isEmpty())
                .toList();
    }

    /** Writes a value and reads it back. Returns false if the server lacks the function. */
    boolean write(int server, RegisterPoint point, ModbusFunction function, int value) {
        ModbusFrame reply = ask(ModbusFrame.write(server, function, point.address(), List.of(value)));
        if (reply.isException(ModbusFrame.ILLEGAL_FUNCTION)) {
            return false;
        }
        assertThat(reply.isException())
                .withFailMessage(
                        "server %d refused %d for %s, with exception %s", server, value, point.name(), reply.data())
                .isFalse();
        assertThat(read(server, point))
                .as("%s of server %d after %s", point.name(), server, function)
                .containsExactly(value);
        return true;
    }

    /** Runs an action, and then puts back what the point held, however the action ends. */
    void restoring(List<Integer> servers, RegisterPoint point, Runnable action) {
        Map<Integer, List<Integer>> before = new LinkedHashMap<>();
        servers.forEach(server -> before.put(server, read(server, point)));
        List<Integer> changed = new ArrayList<>();
        try {
            action.run();
        } finally {
            before.forEach((server, values) -> {
                if (!restore(server, point, values)) {
                    changed.add(server);
                }
            });
        }
        assertThat(changed)
                .as("servers that did not take back the old value of %s", point.name())
                .isEmpty();
    }

    private boolean restore(int server, RegisterPoint point, List<Integer> values) {
        for (ModbusFunction function : ModbusFunction.writing(point.table())) {
            if (client.send(ModbusFrame.write(server, function, point.address(), values))
                    .filter(reply -> !reply.isException())
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }
}
