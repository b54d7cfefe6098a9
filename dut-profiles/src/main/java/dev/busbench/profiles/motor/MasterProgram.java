package dev.busbench.profiles.motor;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The firmware of the emulated master under test: it sends each slave in turn a random command, until an alarm. */
@API(status = API.Status.INTERNAL)
public final class MasterProgram implements Model {
    private static final long BOOT = Nanos.millis(2);

    private final Clock clock;
    private final RandomGenerator random;
    private final MotorMaster master;
    private final List<Integer> roster;
    private final long edge;
    private int turn;

    public MasterProgram(Wiring wiring, Settings settings, @Nullable Fault fault) {
        clock = wiring.clock();
        random = wiring.random();
        master = MotorMaster.ofDevice(wiring, settings, fault);
        roster = settings.get(MotorBusParameters.SLAVES);
        edge = settings.get(MotorBusParameters.EDGE);
        clock.after(BOOT, this::next);
    }

    private void next() {
        MotorCommand command = new MotorCommand(
                roster.get(turn), pick(Speed.values()), pick(Direction.values()), pick(RunTime.values()));
        turn = (turn + 1) % roster.size();
        master.command(command, sent -> {
            if (sent) {
                clock.after(edge + random.nextLong(4 * edge), this::next);
            }
        });
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
