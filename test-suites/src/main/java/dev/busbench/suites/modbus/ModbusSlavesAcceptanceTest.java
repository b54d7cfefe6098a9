package dev.busbench.suites.modbus;

import static dev.busbench.assertion.BenchAssertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.bench.Bench;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.modbus.ModbusClient;
import dev.busbench.profiles.modbus.ModbusFunction;
import dev.busbench.profiles.modbus.RegisterPoint;
import dev.busbench.profiles.modbus.internal.ModbusProfile;
import dev.busbench.rule.Side;
import dev.busbench.suites.common.BenchNeeds;
import dev.busbench.timing.Quantity;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Holds the servers to the register map. */
@BenchTest(profile = ModbusProfile.NAME, dut = Side.SLAVES, suite = Suite.ACCEPTANCE)
class ModbusSlavesAcceptanceTest {
    private ServerProbe probe;

    @BeforeEach
    void needMap(ModbusClient client, Bench bench) {
        probe = new ServerProbe(client, bench);
        BenchNeeds.require(
                !client.map().points().isEmpty(), "there is no register map; give one with the parameter map");
    }

    @Test
    @DisplayName("each point of the register map is within its limits")
    void withinLimits(ModbusClient client, Measurements measurements) {
        for (RegisterPoint point : client.map().points()) {
            if (!client.servers().containsAll(point.servers())) {
                throw new InconclusiveException("the register map has " + point.name() + " on servers "
                        + point.servers() + ", but the parameter servers is " + client.servers());
            }
        }
        for (int server : client.servers()) {
            for (RegisterPoint point : client.map().pointsOf(server)) {
                String name = point.name() + (client.servers().size() > 1 ? " of server " + server : "");
                Quantity value = point.value(probe.read(server, point));
                assertThat(value.value()).as(name).isFinite();
                measurements.check(name, value, point.limits());
            }
        }
    }

    @Test
    @DisplayName("each writable point keeps what is written to it")
    void keepsWrites(ModbusClient client, Steps steps) {
        assumeTrue(
                client.servers().stream()
                        .anyMatch(server -> !probe.writable(server).isEmpty()),
                "the register map allows no write");
        for (int server : client.servers()) {
            for (RegisterPoint point : probe.writable(server)) {
                steps.step(
                        "write " + point.name() + " of server " + server,
                        () -> probe.restoring(List.of(server), point, () -> writeAll(server, point)));
            }
        }
    }

    private void writeAll(int server, RegisterPoint point) {
        boolean served = false;
        for (ModbusFunction function : ModbusFunction.writing(point.table())) {
            for (int value : point.writes()) {
                served |= probe.write(server, point, function, value);
            }
        }
        assertThat(served)
                .withFailMessage("server %d has no function that writes %s", server, point.name())
                .isTrue();
    }
}
