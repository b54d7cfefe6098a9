package dev.busbench.profiles.packet.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.board.internal.Board;
import dev.busbench.board.internal.PublishedBoards;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.packet.PacketFaults;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketMaster;
import dev.busbench.profiles.packet.PacketNet;
import dev.busbench.profiles.packet.PacketNodes;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.profiles.packet.internal.monitor.PacketMonitor;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code uart-packet-net} profile. Tests of the nodes get a {@link PacketNet}, tests of the host {@link PacketNodes}. */
public final class PacketProfile extends AbstractProfile implements PublishedBoards {
    /** The profile's name. */
    public static final String NAME = "uart-packet-net";

    public PacketProfile() {
        super(
                NAME,
                "a host polls nodes with CRC packets on RS-485; retransmission and priority queues",
                PacketParameters.ALL,
                PacketRules.ALL,
                PacketFaults.ALL);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return List.of(PacketLines.BUS);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new PacketMonitor(judging);
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER
                ? new PacketMaster(wiring, settings, fault)
                : new PacketNodes(wiring, settings, fault);
    }

    @Override
    public long boot(Settings settings) {
        // The silence also ends any packet that an earlier test left unfinished.
        return Math.max(settings.get(PacketParameters.BOOT), 2 * settings.get(PacketParameters.REPLY_WITHIN));
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return dut == Side.MASTER ? new PacketNodes(wiring, settings, null) : new PacketNet(wiring, settings);
    }

    @Override
    public Optional<Board> board(Side side) {
        return side == Side.SLAVES ? Optional.of(new NodeBoard()) : Optional.empty();
    }
}
