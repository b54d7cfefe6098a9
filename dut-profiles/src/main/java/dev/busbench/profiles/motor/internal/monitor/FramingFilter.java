package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.decode.internal.LogicLevel;
import dev.busbench.input.Settings;
import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorLines;
import dev.busbench.profiles.motor.MotorNote;
import dev.busbench.trace.LineSampler;
import dev.busbench.trace.Note;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells framing states from the transitions between them. A new level of IO1 and IO2 is a state once it has lasted
 * {@code framing-settle} or has seen a clock edge. Until then what happens is held back, as it may belong to either.
 */
final class FramingFilter extends LineSampler {
    private static final long CLK = MotorLines.bit(MotorLines.CLK);
    private static final long IO1 = MotorLines.bit(MotorLines.IO1);
    private static final long IO2 = MotorLines.bit(MotorLines.IO2);
    private static final long DRIVEN_IO1 = MotorLines.bit(MotorLines.IO1.driven());
    private static final long DRIVEN_IO2 = MotorLines.bit(MotorLines.IO2.driven());
    private static final int MOST_HELD = 1000;

    private final CallAssembler calls;
    private final ReadBackComparator readBack;
    private final long settle;
    private final long inverted;
    private final List<Held> held = new ArrayList<>();
    private Framing state = Framing.IDLE;
    private Framing candidate = Framing.IDLE;
    private @Nullable Framing driven;
    private long since;

    private record Held(long time, long levels, long edges) {}

    FramingFilter(Settings settings, long settle, CallAssembler calls) {
        this.calls = calls;
        this.settle = settle;
        this.readBack = new ReadBackComparator(settle, calls::mark);
        this.inverted = (settings.get(MotorBusParameters.CLOCK_IDLE) == LogicLevel.HIGH ? CLK : 0)
                | (settings.get(MotorBusParameters.ENABLE_LEVEL) == LogicLevel.LOW
                        ? MotorLines.bit(MotorLines.MA_E)
                        : 0);
    }

    @Override
    protected void start(long time, long levels) {
        state = framing(levels, IO1, IO2);
        candidate = state;
        readBack.sample(time, levels, known());
        calls.start(time, levels ^ inverted, state, driven(levels));
    }

    @Override
    protected void sample(long time, long read, long changed) {
        readBack.sample(time, read, known());
        if (candidate == state && (changed & (IO1 | IO2)) == 0) {
            calls.sample(time, read ^ inverted, changed);
        } else {
            sampleNearFramingChange(time, read ^ inverted, changed);
        }
    }

    private void sampleNearFramingChange(long time, long levels, long changed) {
        confirmIfSettled(time);
        long edges = changed;
        Framing now = framing(levels, IO1, IO2);
        if (now != candidate) {
            // A slow analyzer may see a pulse end in the same sample as the framing change that follows it.
            if ((edges & ~levels & CLK) != 0) {
                confirm();
                calls.sample(time, levels, CLK);
                edges &= ~CLK;
            }
            release();
            candidate = now;
            driven = driven(levels);
            since = time;
        }
        if ((edges & CLK) != 0 || held.size() == MOST_HELD) {
            confirm();
        }
        if (candidate == state) {
            calls.sample(time, levels, edges);
        } else {
            held.add(new Held(time, levels, edges));
        }
    }

    @Override
    protected void noted(long time, Note note) {
        confirmIfSettled(time);
        if (note instanceof MotorNote mark) {
            calls.mark(mark);
        }
    }

    @Override
    protected void finish(long time) {
        readBack.advanceTo(time);
        confirmIfSettled(time);
        // What is still held may belong to a state that the capture does not confirm, so it is not judged.
        calls.finish(candidate == state ? time : since);
    }

    private void confirmIfSettled(long time) {
        if (time - since >= settle) {
            confirm();
        }
    }

    private void confirm() {
        if (candidate != state) {
            state = candidate;
            calls.enter(since, state, driven);
            release();
        }
    }

    private void release() {
        for (Held sample : held) {
            calls.sample(sample.time(), sample.levels(), sample.edges());
        }
        held.clear();
    }

    private @Nullable Framing driven(long levels) {
        return (known() & DRIVEN_IO1) != 0 && (known() & DRIVEN_IO2) != 0
                ? framing(levels, DRIVEN_IO1, DRIVEN_IO2)
                : null;
    }

    private static Framing framing(long levels, long io1, long io2) {
        return Framing.of((levels & io1) != 0, (levels & io2) != 0);
    }
}
