package dev.busbench.profiles.motor;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.ReplyDelay;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All fitted slaves. In a test of the master the harness plays them, and can make them answer badly. */
public final class MotorSlaves implements Model {
    /** Keeps memory constant on a long run. */
    private static final int MOST_COMMANDS_KEPT = 1000;

    private final Clock clock;
    private final long watch;

    /** Until then, what looks like a call may be pins that the master has not set up yet. */
    private final long booted;

    private final List<MotorSlave> slaves = new ArrayList<>();
    private final Deque<MotorCommand> commands = new ArrayDeque<>();
    private long endedCalls;
    private boolean inCall;

    @API(status = API.Status.INTERNAL)
    public MotorSlaves(Wiring wiring, Settings settings, ReplyDelay delay, @Nullable Fault fault) {
        clock = wiring.clock();
        watch = settings.get(MotorBusParameters.WATCH) + settings.get(MotorBusParameters.BOOT);
        booted = clock.now() + settings.get(MotorBusParameters.BOOT);
        List<Integer> roster = settings.get(MotorBusParameters.SLAVES);
        int faulty = Math.min(1, roster.size() - 1);
        for (int i = 0; i < roster.size(); i++) {
            Fault own = i == faulty ? fault : null;
            int position = roster.get(i);
            int neighbour = i > 0 ? roster.get(i - 1) : position % 0xFE + 1;
            int address = MotorFaults.DUPLICATE_ADDRESS.equals(own) ? neighbour : position;
            MotorDrive motor = new MotorDrive(wiring, settings, position, own);
            slaves.add(new MotorSlave(wiring, settings, delay, address, own, command -> {
                remember(command);
                motor.run(command);
            }));
        }
        if (fault != null) {
            LineFaultInjector.attach(wiring, settings, fault, slaves.get(faulty));
        }
        FramingReader.attach(wiring, settings, ReplyDelay.OF_DEVICE, this::count);
    }

    private void count(Framing state) {
        endedCalls += inCall && state == Framing.IDLE && clock.now() >= booted ? 1 : 0;
        inCall = state == Framing.ACK || (inCall && state != Framing.IDLE);
    }

    private void remember(MotorCommand command) {
        if (commands.size() == MOST_COMMANDS_KEPT) {
            commands.remove();
        }
        commands.add(command);
    }

    /** Waits until the master has ended this many more calls. False if one of them takes longer than {@code watch}. */
    public boolean awaitCalls(int count) {
        for (int i = 0; i < count; i++) {
            long before = endedCalls;
            if (!clock.await(() -> endedCalls > before, watch)) {
                return false;
            }
        }
        return true;
    }

    /** The commands that slaves have accepted, oldest first; at most the latest thousand. */
    public List<MotorCommand> commands() {
        return List.copyOf(commands);
    }

    /** From now on no slave answers. */
    public void stopAnswering() {
        slaves.forEach(slave -> slave.distortAck(ack -> MotorCodec.ALL_ONES));
    }

    /** From now on every slave's ACK has a wrong bit. */
    public void answerWrongly() {
        slaves.forEach(slave -> slave.distortAck(MotorSlave::withWrongBit));
    }
}
