package dev.busbench.suites.modbus;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Bench;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.modbus.ModbusClient;
import dev.busbench.profiles.modbus.ModbusFrame;
import dev.busbench.profiles.modbus.ModbusFunction;
import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.profiles.modbus.ModbusTable;
import dev.busbench.profiles.modbus.RegisterPoint;
import dev.busbench.profiles.modbus.internal.ModbusProfile;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.suites.common.BenchNeeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the servers' rules. Only the test of broadcasts writes, and only if the register map allows it. */
@BenchTest(profile = ModbusProfile.NAME, dut = Side.SLAVES, suite = Suite.PROTOCOL)
class ModbusSlavesProtocolTest {
    private static final int REPORT_SERVER_ID = 17;

    private ServerProbe probe;

    @BeforeEach
    void probeServers(ModbusClient client, Bench bench) {
        probe = new ServerProbe(client, bench);
    }

    @Test
    @DisplayName("each server answers every kind of read, with data or an exception")
    void answersReads(ModbusClient client, Analyzer analyzer, Steps steps) {
        for (int server : client.servers()) {
            steps.step("read from server " + server, () -> {
                probe.ask(probe.anyRead(server));
                for (ModbusTable table : ModbusTable.values()) {
                    probe.ask(ModbusFrame.read(server, table, 0, 1));
                    probe.ask(ModbusFrame.read(server, table, 0, 9));
                }
                probe.ask(new ModbusFrame(server, REPORT_SERVER_ID, List.of()));
            });
        }
        assertThat(analyzer.trace()).proves(ModbusRules.all().only(ModbusRules.CRC, ModbusRules.ONLY_ADDRESSED));
    }

    @Test
    @DisplayName("a read of nothing, of too much or past the last address gets an exception")
    void refusesIllegalReads(ModbusClient client, Analyzer analyzer, Steps steps) {
        for (int server : client.servers()) {
            steps.step(
                    "ask server " + server + " for the impossible",
                    () -> analyzer.provoke("illegal reads", Set.of(ModbusRules.REQUEST_FORMAT), () -> {
                        for (ModbusTable table : ModbusTable.values()) {
                            probe.ask(ModbusFrame.read(server, table, 0, 0));
                            probe.ask(ModbusFrame.read(
                                    server,
                                    table,
                                    0,
                                    ModbusFunction.reading(table).most() + 1));
                            probe.ask(ModbusFrame.read(server, table, 0xFFFF, 2));
                        }
                    }));
        }
        assertThat(analyzer.trace()).proves(ModbusRules.all().only(ModbusRules.EXCEPTION_REPLY));
    }

    @Test
    @DisplayName("servers keep silent for other addresses")
    void ignoresOthers(ModbusClient client, Analyzer analyzer, Steps steps) {
        int first = client.servers().get(0);
        probe.ask(probe.anyRead(first));
        IntStream.of(first + 1, first ^ 0x80, first - 1)
                .filter(other -> other > 0
                        && other <= ModbusFrame.LAST_SERVER
                        && !client.servers().contains(other))
                .forEach(other -> steps.step(
                        "read from address " + other,
                        () -> assertThat(client.send(probe.anyRead(other)))
                                .as("the reply for address %d", other)
                                .isEmpty()));
        probe.ask(probe.anyRead(first));
        assertThat(analyzer.trace()).proves(ModbusRules.all().only(ModbusRules.ONLY_ADDRESSED));
    }

    @Test
    @DisplayName("a read with a wrong CRC gets silence, and its repeat a reply")
    void ignoresWrongCrc(ModbusClient client, Analyzer analyzer) {
        damage(client, analyzer, ModbusRules.CRC, client::sendWithWrongCrc);
    }

    @Test
    @DisplayName("a read with a pause in it gets silence, and its repeat a reply")
    void ignoresPausedFrame(ModbusClient client, Analyzer analyzer) {
        BenchNeeds.require(client.canPause(), "this port cannot time a pause within a frame");
        damage(client, analyzer, ModbusRules.CHARACTER_GAP, client::sendPaused);
    }

    @Test
    @DisplayName("a broadcast is carried out in silence")
    void obeysBroadcast(ModbusClient client, Analyzer analyzer, Steps steps) {
        List<RegisterPoint> points = probe.writable(ModbusFrame.BROADCAST);
        BenchNeeds.require(
                !client.map().points().isEmpty(), "there is no register map; give one with the parameter map");
        assumeTrue(client.map().allowsBroadcast() && !points.isEmpty(), "the register map allows no broadcast");
        RegisterPoint point = points.get(0);
        int first = client.servers().get(0);
        // The write of several goes first: on one wire, the echo of a single write looks like a second broadcast.
        List<ModbusFunction> functions = new ArrayList<>(ModbusFunction.writing(point.table()));
        Collections.reverse(functions);
        probe.restoring(client.servers(), point, () -> {
            for (ModbusFunction function : functions) {
                if (probe.write(first, point, function, point.writes().get(0))) {
                    int value = point.writes().get(point.writes().size() - 1);
                    steps.step(
                            "broadcast " + function,
                            () -> assertThat(client.send(ModbusFrame.write(
                                            ModbusFrame.BROADCAST, function, point.address(), List.of(value))))
                                    .as("the reply to a broadcast")
                                    .isEmpty());
                    client.servers()
                            .forEach(server -> assertThat(probe.read(server, point))
                                    .as("%s of server %d", point.name(), server)
                                    .containsExactly(value));
                }
            }
        });
        assertThat(analyzer.trace()).proves(ModbusRules.all().only(ModbusRules.BROADCAST_SILENCE));
    }

    private void damage(
            ModbusClient client, Analyzer analyzer, Rule broken, Function<ModbusFrame, Optional<ModbusFrame>> send) {
        for (int server : client.servers()) {
            ModbusFrame read = probe.anyRead(server);
            probe.ask(read);
            analyzer.provoke(
                    "a damaged read",
                    Set.of(broken),
                    () -> assertThat(send.apply(read))
                            .as("the reply to a damaged read")
                            .isEmpty());
            probe.ask(read);
        }
        assertThat(analyzer.trace()).proves(ModbusRules.all().only(ModbusRules.IGNORES_DAMAGE));
    }
}
