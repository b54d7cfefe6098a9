package dev.busbench.cli.internal;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Decoders;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Annotation;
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
            description = "Names the channel that carries a line. By default they match by name.")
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

    /** Streams the capture's words in the order of their starts, as boxes in one row for each role. */
    void annotate(Capture capture, Terminal terminal, Consumer<Annotation> annotations) {
        Decoders.decode(
                decoder(), capture, map(), settings(), word -> annotations.accept(word.annotation()), terminal::note);
    }
}
