package dev.busbench.suites.modbus;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.profiles.modbus.ModbusParameters;
import dev.busbench.profiles.modbus.ModbusServers;
import dev.busbench.trace.Nanos;

/** Waits for a client under test, which runs by itself. */
record ClientWatch(ModbusServers servers, Clock clock, Settings settings) {
    void requests(int count) {
        long patience = settings.get(ModbusParameters.WATCH);
        for (int i = 0; i < count; i++) {
            long before = servers.requests();
            assertThat(clock.await(() -> servers.requests() > before, patience + settings.get(ModbusParameters.BOOT)))
                    .withFailMessage(
                            "the client sent no valid request to servers %s within %s (see the parameters watch and boot)",
                            settings.get(ModbusParameters.SERVERS), Nanos.format(patience))
                    .isTrue();
        }
    }
}
