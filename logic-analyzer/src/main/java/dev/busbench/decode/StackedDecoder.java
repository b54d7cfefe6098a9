package dev.busbench.decode;

import dev.busbench.input.InputException;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.trace.EdgeSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A decoder whose first role is fed by a demodulator. */
record StackedDecoder(Decoder.Demodulator lower, Decoder upper) implements Decoder {

    /** Refuses an upper decoder that one signal cannot feed. */
    StackedDecoder {
        for (Role role : upper.roles().subList(1, upper.roles().size())) {
            if (role.isRequired()) {
                throw new InputException(
                        upper.name() + " reads more than one line, so it does not stack on " + lower.name());
            }
        }
    }

    @Override
    public String name() {
        return lower.name() + "," + upper.name();
    }

    @Override
    public String help() {
        return upper.help();
    }

    @Override
    public List<Role> roles() {
        return lower.roles();
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> both = new ArrayList<>(lower.settings());
        both.addAll(upper.settings());
        return both;
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        upper.decode(new Demodulated(lower, input), words);
    }

    private record Demodulated(Demodulator lower, Input wires) implements Input {
        @Override
        public Settings settings() {
            return wires.settings();
        }

        @Override
        public boolean has(int role) {
            return role == 0;
        }

        @Override
        public long resolution() {
            return wires.resolution() + lower.resolution(settings());
        }

        @Override
        public void stream(EdgeSink sink) {
            wires.stream(lower.demodulate(settings(), sink));
        }

        @Override
        public void note(String message) {
            wires.note(message);
        }
    }
}
