package dev.busbench.profiles.ring;

import dev.busbench.profiles.internal.Hex;
import dev.busbench.trace.Note;
import org.apiguardian.api.API;

/** What the harness knows and the wires do not show. */
@API(status = API.Status.INTERNAL)
public sealed interface RingNote extends Note {
    /** The harness's slave has a new value in a register. */
    record Holds(RingRegister register, int value) implements RingNote {
        @Override
        public String text() {
            return register + " = " + Hex.of(value);
        }
    }

    /** The harness's master sends what a test tells it to from here on, so there is no scan to judge. */
    record FreeCommands() implements RingNote {
        @Override
        public String text() {
            return "free commands";
        }
    }
}
