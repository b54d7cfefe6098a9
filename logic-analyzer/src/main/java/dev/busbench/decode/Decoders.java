package dev.busbench.decode;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.trace.Capture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Finds the decoders on the class path, and runs them. */
public final class Decoders {
    private Decoders() {}

    /** All of them, in the order of their service files. */
    public static List<Decoder> all() {
        List<Decoder> all = new ArrayList<>();
        for (Decoder decoder : ServiceLoader.load(Decoder.class)) {
            all.add(decoder);
        }
        return List.copyOf(all);
    }

    /**
     * The one of this name. Names joined by commas, such as {@code fsk,uart}, make a stack: it has the roles of the
     * first, the words of the last and the settings of all. {@code sigrok:NAME} is one of sigrok's decoders, if the
     * {@code fixtures} module is on the class path.
     *
     * @throws InputException with the nearest name, if there is none
     */
    public static Decoder named(String name) {
        int comma = name.indexOf(',');
        int colon = name.indexOf(':');
        if (colon >= 0 && (comma < 0 || colon < comma)) {
            return family(name.substring(0, colon)).named(name.substring(colon + 1));
        }
        Decoder first = Names.find("decoder", comma < 0 ? name : name.substring(0, comma), all(), Decoder::name);
        if (comma < 0) {
            return first;
        }
        if (first instanceof Decoder.Demodulator lower) {
            return new StackedDecoder(lower, named(name.substring(comma + 1)));
        }
        throw new InputException("nothing stacks on " + first.name()
                + ", which gives words and not a signal. A stack starts at the wire, as in fsk,uart");
    }

    private static DecoderFamily family(String name) {
        List<DecoderFamily> families = new ArrayList<>();
        ServiceLoader.load(DecoderFamily.class).forEach(families::add);
        if (families.isEmpty()) {
            throw new InputException(
                    "the decoders of other programs need busbench's fixtures module on the class path");
        }
        return Names.find("family of decoders", name, families, DecoderFamily::name);
    }

    /**
     * Decodes a capture, in memory that does not grow with its length.
     *
     * @param map channel names by role; a role with no entry takes the channel of its own name, and an optional one with
     *     an empty name takes none
     * @param settings values by name, as a user would type them
     * @param words receives the words in the order of their starts
     * @param notes receives remarks, such as a measured rate
     * @throws InputException if a name or a value is wrong, or the capture is corrupt
     */
    public static void decode(
            Decoder decoder,
            Capture capture,
            Map<String, String> map,
            Map<String, String> settings,
            Consumer<Word> words,
            Consumer<String> notes) {
        decoder.decode(CaptureInput.of(decoder, capture, map, settings, notes), words);
    }
}
