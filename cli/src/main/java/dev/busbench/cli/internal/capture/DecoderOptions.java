package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.option.Assignments;
import dev.busbench.decode.Decoder;
import dev.busbench.decode.Decoders;
import dev.busbench.decode.Word;
import dev.busbench.filter.Window;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The decoder that a command runs on its capture, and how it is connected and set. */
final class DecoderOptions {
    @Option(
            names = "--decoder",
            paramLabel = "D",
            description = "The decoder, or a stack such as fsk,uart; 'busbench decode --help' lists them.")
    private @Nullable String name;

    @Option(
            names = "--map",
            paramLabel = "ROLE=CHANNEL",
            description =
                    "Names the channel that carries a line. By default they match by name; ROLE= leaves a role out.")
    private List<String> map = new ArrayList<>();

    @Option(names = "--set", paramLabel = "K=V", description = "Changes a setting, such as baud=9600.")
    private List<String> set = new ArrayList<>();

    boolean isGiven() {
        return name != null;
    }

    Decoder decoder() {
        if (name == null) {
            throw new InputException("name a decoder with --decoder. Known: "
                    + Names.list(Decoders.all().stream().map(Decoder::name).toList()));
        }
        return Decoders.named(name);
    }

    Map<String, String> map() {
        return Assignments.parse("--map", map);
    }

    Map<String, String> settings() {
        return Assignments.parse("--set", set);
    }

    /** Streams the capture's words. A window may open inside one, so decoding begins where the whole capture does. */
    void decode(Capture capture, Consumer<Word> words, Consumer<String> notes) {
        long from = capture instanceof Window window ? window.from() : Long.MIN_VALUE;
        Capture read =
                capture instanceof Window window ? new Window(window.source(), Long.MIN_VALUE, window.to()) : capture;
        Consumer<Word> shown = word -> {
            if (word.end() >= from) {
                words.accept(word);
            }
        };
        Decoders.decode(decoder(), read, map(), settings(), shown, notes);
    }
}
