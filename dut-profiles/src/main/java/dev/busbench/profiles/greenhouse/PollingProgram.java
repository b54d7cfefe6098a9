package dev.busbench.profiles.greenhouse;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.trace.Nanos;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The firmware of the emulated master under test: a roll call, then rounds of all readings and one action. The PC goes first. */
@API(status = API.Status.INTERNAL)
public final class PollingProgram implements Model {
    private static final int ROUNDS_PER_ROLL_CALL = 4;
    private static final long REST = Nanos.millis(10);

    private final Clock clock;
    private final RandomGenerator random;
    private final GreenhouseMaster master;
    private final @Nullable Fault fault;
    private final @Nullable UartPort pc;
    private final Deque<Runnable> work = new ArrayDeque<>();
    private List<Integer> present = List.of();
    private @Nullable Sensor wanted;
    private boolean stalled;

    public PollingProgram(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.fault = fault;
        clock = wiring.clock();
        random = wiring.random();
        master = new GreenhouseMaster(wiring, settings, fault);
        pc = GreenhousePc.isWired(wiring)
                ? wiring.uart(GreenhouseLines.PC_TX, GreenhouseLines.PC_RX, GreenhouseCodec.pc(settings))
                : null;
        if (pc != null) {
            pc.onReceive((code, isSound) -> wanted = isSound ? Sensor.withCode(code) : null);
        }
        rest();
    }

    private void rest() {
        clock.after(REST + random.nextLong(REST), this::next);
    }

    private void next() {
        Sensor asked = wanted;
        wanted = null;
        if (asked != null && present.contains(asked.slave())) {
            master.read(asked, value -> {
                value.ifPresent(this::relay);
                rest();
            });
        } else if (stalled) {
            rest();
        } else if (work.isEmpty()) {
            master.rollCall(this::plan);
        } else {
            work.remove().run();
        }
    }

    private void plan(List<Integer> found) {
        present = GreenhouseFaults.POLLS_ABSENT.equals(fault) ? List.of(1, 2, 3, 4) : found;
        for (int round = 0; round < ROUNDS_PER_ROLL_CALL && !present.isEmpty(); round++) {
            Sensor.of(present).forEach(sensor -> work.add(() -> master.read(sensor, value -> rest())));
            work.add(this::act);
        }
        rest();
    }

    private void act() {
        List<Actuator> actuators = Actuator.of(present);
        Actuator actuator = actuators.get(random.nextInt(actuators.size()));
        int slave = GreenhouseFaults.FOREIGN_CODE.equals(fault)
                ? actuator.slave() % GreenhouseCodec.SLAVES + 1
                : actuator.slave();
        master.send(slave, actuator.code(random.nextInt(actuator.settings())), this::rest);
    }

    private void relay(int value) {
        stalled = GreenhouseFaults.WAITS_FOR_PC.equals(fault);
        if (pc != null && !GreenhouseFaults.NO_RELAY.equals(fault)) {
            pc.send(new int[] {GreenhouseFaults.WRONG_RELAY.equals(fault) ? value / 2 : value}, () -> {});
        }
    }
}
