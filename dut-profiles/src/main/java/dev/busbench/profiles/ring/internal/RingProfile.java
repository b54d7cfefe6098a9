package dev.busbench.profiles.ring.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.board.internal.Board;
import dev.busbench.board.internal.PublishedBoards;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.ring.RingBus;
import dev.busbench.profiles.ring.RingFaults;
import dev.busbench.profiles.ring.RingLines;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingPlc;
import dev.busbench.profiles.ring.RingRules;
import dev.busbench.profiles.ring.RingSlave;
import dev.busbench.profiles.ring.internal.monitor.RingMonitor;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The {@code spi-ring} profile. Tests of the slave get a {@link RingBus}, and the emulated device as a {@link RingSlave};
 * tests of the master get a {@link RingSlave}, and the emulated device as a {@link RingPlc}.
 */
public final class RingProfile extends AbstractProfile implements PublishedBoards {
    /** The profile's name. */
    public static final String NAME = "spi-ring";

    public RingProfile() {
        super(
                NAME,
                "one PLC reads and writes another's register file with one-byte SPI commands",
                RingParameters.ALL,
                RingRules.ALL,
                RingFaults.ALL);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return RingLines.ALL;
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new RingMonitor(judging);
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER ? new RingPlc(wiring, settings, fault) : new RingSlave(wiring, settings, fault);
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return dut == Side.MASTER ? new RingSlave(wiring, settings, null) : new RingBus(wiring, settings);
    }

    @Override
    public Optional<Board> board(Side side) {
        return side == Side.SLAVES ? Optional.of(new RingSlaveBoard()) : Optional.empty();
    }
}
