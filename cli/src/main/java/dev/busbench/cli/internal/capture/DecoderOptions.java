package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.option.Assignments;
import dev.busbench.decode.Decoder;
import dev.busbench.decode.Decoders;
import dev.busbench.decode.Word;
import dev.busbench.detect.internal.DetectedBus;
import dev.busbench.filter.Window;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The decoder that a command runs on its capture, and how it is connected and set. */
final class DecoderOptions {
    @Option(
            names = "--decoder",
            paramLabel = "D",
            description =
                    "The decoder, a stack such as fsk,uart, or one of sigrok's as sigrok:NAME; 'busbench decode --help' lists them. Default: the bus that is detected.")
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

    /** The decoder that {@linkplain #isGiven is given}. */
    Decoder decoder() {
        return Decoders.named(Objects.requireNonNull(name));
    }

    Map<String, String> map() {
        return Assignments.parse("--map", map);
    }

    Map<String, String> settings() {
        return Assignments.parse("--set", set);
    }

    /** Streams the capture's words, as the decoder that is given reads them. */
    void decode(Capture capture, Consumer<Word> words, Consumer<String> notes) {
        Decoder decoder = decoder();
        try {
            decode(decoder, map(), settings(), capture, words, notes);
        } catch (InputException e) {
            throw MapAdvice.addTo(e, capture, decoder.name(), map());
        }
    }

    /** Streams the words of a detected bus. */
    static void decode(DetectedBus bus, Capture capture, Consumer<Word> words, Consumer<String> notes) {
        decode(Decoders.named(bus.decoder()), bus.map(), bus.set(), capture, words, notes);
    }

    /** A window may open inside a word, so decoding begins where the whole capture does. */
    private static void decode(
            Decoder decoder,
            Map<String, String> map,
            Map<String, String> settings,
            Capture capture,
            Consumer<Word> words,
            Consumer<String> notes) {
        long from = capture instanceof Window window ? window.from() : Long.MIN_VALUE;
        Capture read =
                capture instanceof Window window ? new Window(window.source(), Long.MIN_VALUE, window.to()) : capture;
        Consumer<Word> shown = word -> {
            if (word.end() >= from) {
                words.accept(word);
            }
        };
        Decoders.decode(decoder, read, map, settings, shown, notes);
    }
}
