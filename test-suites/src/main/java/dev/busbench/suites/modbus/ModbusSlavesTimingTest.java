package dev.busbench.suites.modbus;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Bench;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.modbus.ModbusClient;
import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.profiles.modbus.internal.ModbusProfile;
import dev.busbench.rule.Side;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures how promptly the servers answer. */
@BenchTest(profile = ModbusProfile.NAME, dut = Side.SLAVES, suite = Suite.TIMING)
class ModbusSlavesTimingTest {
    @Test
    @DisplayName("reply time, and the silences in and between frames")
    void replyTime(ModbusClient client, Bench bench, Analyzer analyzer, Steps steps) {
        ServerProbe probe = new ServerProbe(client, bench);
        steps.step(
                "read ten rounds",
                () -> IntStream.range(0, 10)
                        .forEach(round -> client.servers().forEach(server -> probe.ask(probe.anyRead(server)))));
        assertThat(analyzer.trace()).proves(ModbusRules.all().only(ModbusRules.REPLY_TIME));
    }
}
