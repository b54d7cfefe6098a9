package dev.busbench.profiles.motor;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.ReplyDelay;
import java.util.function.Consumer;

/** Reads the framing lines as a polling slave does: a moment after they change, when both have settled. */
final class FramingReader {
    private final Clock clock;
    private final Pin io1;
    private final Pin io2;
    private final long reaction;
    private final Consumer<Framing> listener;
    private final Runnable poll = this::poll;
    private Framing state;
    private boolean pending;

    private FramingReader(Wiring wiring, Settings settings, ReplyDelay delay, Consumer<Framing> listener) {
        this.listener = listener;
        clock = wiring.clock();
        io1 = wiring.pin(MotorLines.IO1.name());
        io2 = wiring.pin(MotorLines.IO2.name());
        long settle = settings.get(MotorBusParameters.FRAMING_SETTLE);
        long quickest = Math.min(settle, settings.get(MotorBusParameters.DIN_RELEASE) / 2);
        reaction = delay.next(wiring.random(), quickest, quickest / 2 + 1);
        state = Framing.of(io1.isHigh(), io2.isHigh());
    }

    static FramingReader attach(Wiring wiring, Settings settings, ReplyDelay delay, Consumer<Framing> listener) {
        FramingReader reader = new FramingReader(wiring, settings, delay, listener);
        reader.io1.onChange((time, high) -> reader.changed());
        reader.io2.onChange((time, high) -> reader.changed());
        return reader;
    }

    private void changed() {
        if (!pending) {
            pending = true;
            clock.after(reaction, poll);
        }
    }

    /** The state, read at once if it has just changed: a clock edge shows that it has settled. */
    Framing atClockEdge() {
        poll();
        return state;
    }

    private void poll() {
        if (pending) {
            pending = false;
            Framing now = Framing.of(io1.isHigh(), io2.isHigh());
            if (now != state) {
                state = now;
                listener.accept(now);
            }
        }
    }
}
