package dev.busbench.profiles.modbus.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.modbus.ModbusClient;
import dev.busbench.profiles.modbus.ModbusFaults;
import dev.busbench.profiles.modbus.ModbusFrame;
import dev.busbench.profiles.modbus.ModbusLines;
import dev.busbench.profiles.modbus.ModbusParameters;
import dev.busbench.profiles.modbus.ModbusPoller;
import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.profiles.modbus.ModbusServers;
import dev.busbench.profiles.modbus.ServerMemory;
import dev.busbench.profiles.modbus.internal.monitor.ModbusMonitor;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code modbus-rtu} profile. Tests of servers get a {@link ModbusClient}, tests of a client {@link ModbusServers}. */
public final class ModbusProfile extends AbstractProfile {
    /** The profile's name. */
    public static final String NAME = "modbus-rtu";

    public ModbusProfile() {
        super(
                NAME,
                "a client reads and writes its servers' coils and registers, in CRC frames between silences",
                ModbusParameters.ALL,
                ModbusRules.ALL,
                ModbusFaults.ALL);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return ModbusLines.of(settings);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new ModbusMonitor(judging);
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER
                ? new ModbusPoller(wiring, settings, fault)
                : new ModbusServers(wiring, settings, fault, ServerMemory.EMULATED_SIZE);
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return dut == Side.MASTER
                ? new ModbusServers(wiring, settings, null, ModbusFrame.ADDRESSES)
                : new ModbusClient(wiring, settings);
    }
}
