package dev.busbench.profiles.motor.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.board.internal.Board;
import dev.busbench.board.internal.PublishedBoards;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.ReplyDelay;
import dev.busbench.profiles.motor.MasterProgram;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorFaults;
import dev.busbench.profiles.motor.MotorLines;
import dev.busbench.profiles.motor.MotorSlaves;
import dev.busbench.profiles.motor.internal.monitor.MotorMonitor;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code pic-motor-bus} profile. Tests of the slaves get a {@link MotorBus}, tests of the master {@link MotorSlaves}. */
public final class MotorBusProfile extends AbstractProfile implements PublishedBoards {
    /** The profile's name. */
    public static final String NAME = "pic-motor-bus";

    public MotorBusProfile() {
        super(
                NAME,
                "a PIC master bit-bangs commands to up to 254 motor slaves; alarm on a missing ACK",
                MotorBusParameters.ALL,
                MotorBusRules.ALL,
                MotorFaults.ALL);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return MotorLines.all(settings.get(MotorBusParameters.SLAVES));
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new MotorMonitor(judging);
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER
                ? new MasterProgram(wiring, settings, fault)
                : new MotorSlaves(wiring, settings, ReplyDelay.OF_DEVICE, fault);
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return dut == Side.MASTER
                ? new MotorSlaves(wiring, settings, ReplyDelay.ofHarness(settings), null)
                : new MotorBus(wiring, settings);
    }

    @Override
    public Optional<Board> board(Side side) {
        return Optional.of(side == Side.MASTER ? new MotorMasterBoard() : new MotorSlaveBoard());
    }

    @Override
    public Map<String, Level> safeLevels(Settings settings) {
        return Map.of(MotorLines.MA_E.name(), MotorBusParameters.alarmLevel(settings));
    }
}
