package dev.busbench.profiles.greenhouse.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.greenhouse.GreenhouseBus;
import dev.busbench.profiles.greenhouse.GreenhouseFaults;
import dev.busbench.profiles.greenhouse.GreenhouseLines;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.greenhouse.GreenhouseSlaves;
import dev.busbench.profiles.greenhouse.PollingProgram;
import dev.busbench.profiles.greenhouse.internal.monitor.GreenhouseMonitor;
import dev.busbench.profiles.internal.ReplyDelay;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code rs485-greenhouse} profile. Tests of the slaves get a {@link GreenhouseBus}, tests of the master {@link GreenhouseSlaves}. */
public final class GreenhouseProfile extends AbstractProfile {
    /** The profile's name. */
    public static final String NAME = "rs485-greenhouse";

    public GreenhouseProfile() {
        super(
                NAME,
                "a PIC master polls four slaves over 9-bit RS-485; roll call, one retry, link to a PC",
                GreenhouseParameters.ALL,
                GreenhouseRules.ALL,
                GreenhouseFaults.ALL);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return GreenhouseLines.ALL;
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new GreenhouseMonitor(judging);
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER
                ? new PollingProgram(wiring, settings, fault)
                : new GreenhouseSlaves(wiring, settings, ReplyDelay.OF_DEVICE, fault);
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return dut == Side.MASTER
                ? new GreenhouseSlaves(wiring, settings, ReplyDelay.ofHarness(settings), null)
                : new GreenhouseBus(wiring, settings);
    }
}
