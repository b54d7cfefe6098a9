package dev.busbench.profiles.ring;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The emulated master, seen from its application side. After reset it runs its program and scans, for ever. */
public final class RingPlc implements Model {
    private final Clock clock;
    private final Settings settings;
    private final RingMaster master;
    private final RandomGenerator random;
    private RingProgram program;
    private long since;

    @API(status = API.Status.INTERNAL)
    public RingPlc(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.settings = settings;
        clock = wiring.clock();
        random = wiring.random();
        master = new RingMaster(wiring, settings, fault);
        program = settings.get(RingParameters.PROGRAM);
        since = clock.now();
        clock.after(settings.get(RingParameters.BOOT), this::cycle);
    }

    /** Starts another program. */
    public void run(RingProgram next) {
        program = next;
        since = clock.now();
    }

    /** What one of the master's registers holds. */
    public int get(RingRegister register) {
        return master.registers.get(register);
    }

    /** Sets one of the master's registers. */
    public void set(RingRegister register, int value) {
        master.registers.set(register, value);
    }

    private void cycle() {
        long next = clock.now() + settings.get(RingParameters.CYCLE);
        Runnable again = () -> clock.at(Math.max(next, clock.now()), this::cycle);
        long gap = settings.get(RingParameters.BYTE_GAP);
        RingScan scan = settings.get(RingParameters.SCAN);
        master.step(program, since);
        if (scan == RingScan.NONE) {
            master.send(freeCommands(), gap, replies -> again.run());
        } else {
            master.scan(scan.inputs(), gap, again);
        }
    }

    private int[] freeCommands() {
        return random.ints(0, 0x100)
                .filter(command -> RingCodec.flaw(command).isEmpty())
                .limit(RingScan.FULL.bytes())
                .toArray();
    }
}
