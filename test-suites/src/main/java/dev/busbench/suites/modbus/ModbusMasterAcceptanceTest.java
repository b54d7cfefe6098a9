package dev.busbench.suites.modbus;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.profiles.modbus.ModbusServers;
import dev.busbench.profiles.modbus.internal.ModbusProfile;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** The client must outlive what a bus does to replies. */
@BenchTest(profile = ModbusProfile.NAME, dut = Side.MASTER, suite = Suite.ACCEPTANCE)
class ModbusMasterAcceptanceTest {
    private ClientWatch watch;

    @BeforeEach
    void watchClient(ModbusServers servers, Clock clock, Settings settings) {
        watch = new ClientWatch(servers, clock, settings);
    }

    @Test
    @DisplayName("the client goes on after a lost reply")
    void survivesSilence(Analyzer analyzer) {
        spoil(ModbusServers.Mishap.SILENCE, analyzer, Set.of(ModbusRules.REPLY_TIME));
    }

    @Test
    @DisplayName("the client goes on after a reply with a wrong CRC")
    void survivesWrongCrc(Analyzer analyzer) {
        spoil(ModbusServers.Mishap.WRONG_CRC, analyzer, Set.of(ModbusRules.CRC));
    }

    @Test
    @DisplayName("the client goes on after an exception")
    void survivesException(Analyzer analyzer) {
        spoil(ModbusServers.Mishap.BUSY, analyzer, Set.of());
    }

    private void spoil(ModbusServers.Mishap mishap, Analyzer analyzer, Set<Rule> broken) {
        watch.requests(2);
        watch.servers().spoilNext(mishap);
        analyzer.provoke("a spoilt reply", broken, () -> watch.requests(2));
        watch.requests(2);
    }
}
