package dev.busbench.profiles.asic.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.asic.AsicBus;
import dev.busbench.profiles.asic.AsicFaults;
import dev.busbench.profiles.asic.AsicLines;
import dev.busbench.profiles.asic.AsicMachine;
import dev.busbench.profiles.asic.AsicMaster;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicPeripherals;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.internal.monitor.AsicMonitor;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code asic-io-bus} profile. Tests of the slaves get an {@link AsicBus}, tests of the master {@link AsicPeripherals}. */
public final class AsicProfile extends AbstractProfile {
    /** The profile's name. */
    public static final String NAME = "asic-io-bus";

    public AsicProfile() {
        super(
                NAME,
                "a central ASIC polls up to 31 I/O peripherals in Manchester code; five retries, then FAIL",
                AsicParameters.ALL,
                AsicRules.ALL,
                AsicFaults.ALL);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return AsicLines.all(settings);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new AsicMonitor(judging);
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER ? new AsicMaster(wiring, settings, fault) : new AsicMachine(wiring, settings, fault);
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return dut == Side.MASTER ? new AsicPeripherals(wiring, settings) : new AsicBus(wiring, settings);
    }
}
