package dev.busbench.suites.modbus;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.profiles.modbus.ModbusServers;
import dev.busbench.profiles.modbus.internal.ModbusProfile;
import dev.busbench.rule.Side;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises the client's rules. */
@BenchTest(profile = ModbusProfile.NAME, dut = Side.MASTER, suite = Suite.PROTOCOL)
class ModbusMasterProtocolTest {
    @Test
    @DisplayName("requests are well formed")
    void requests(ModbusServers servers, Clock clock, Settings settings, Analyzer analyzer, Steps steps) {
        steps.step("serve ten requests", () -> new ClientWatch(servers, clock, settings).requests(10));
        assertThat(analyzer.trace()).proves(ModbusRules.all().only(ModbusRules.CRC, ModbusRules.REQUEST_FORMAT));
    }
}
