package dev.busbench.suites.modbus;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.modbus.ModbusServers;
import dev.busbench.profiles.modbus.internal.ModbusProfile;
import dev.busbench.rule.Side;
import dev.busbench.timing.Quantity;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Measures the client's pace. The silences that it keeps are in the trace's timing table. */
@BenchTest(profile = ModbusProfile.NAME, dut = Side.MASTER, suite = Suite.TIMING)
class ModbusMasterTimingTest {
    private static final int REQUESTS = 8;

    @Test
    @DisplayName("time between requests, and the silences in and between frames")
    void pace(ModbusServers servers, Clock clock, Settings settings, Measurements measurements) {
        ClientWatch watch = new ClientWatch(servers, clock, settings);
        watch.requests(1);
        long start = clock.now();
        watch.requests(REQUESTS);
        measurements.report("mean time between requests", Quantity.nanos((double) (clock.now() - start) / REQUESTS));
    }
}
