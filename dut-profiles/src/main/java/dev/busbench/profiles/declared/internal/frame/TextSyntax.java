package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.config.internal.Fields;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What all lines of a text protocol share.
 *
 * @param starts the characters that may open a line, of which the first is sent; empty if none does
 * @param separator what parts the fields; empty if a line is one field
 * @param mark what comes before the checksum's hex digits
 * @param coversLine whether the checksum also covers the start and the mark
 */
public record TextSyntax(
        String starts, String separator, Optional<Checksum> checksum, String mark, boolean coversLine) {
    private enum Covered {
        FIELDS,
        LINE
    }

    /** Reads the keys of {@code framing}. */
    public static TextSyntax read(Fields keys, String starts) {
        Optional<Checksum> checksum = keys.find("checksum").map(Checksum::read);
        if (checksum.filter(Checksum::coversAddress).isPresent()) {
            throw keys.get("checksum").error("this checksum needs the transport i2c");
        }
        Stream.of("mark", "over")
                .flatMap(key -> keys.find(key).stream())
                .filter(key -> checksum.isEmpty())
                .findFirst()
                .ifPresent(key -> {
                    throw key.error("this goes with a 'checksum'");
                });
        return new TextSyntax(
                starts,
                keys.get("separator", ",", TextSyntax::ascii),
                checksum,
                checksum.isPresent() ? keys.get("mark", "*", TextSyntax::ascii) : "",
                keys.find("over")
                        .filter(over -> over.choice(Covered.class) == Covered.LINE)
                        .isPresent());
    }

    /** Text that has only printable ASCII and tabs. */
    public static String ascii(String text) {
        if (!text.matches("[ -~\\t]*")) {
            throw new InputException(Names.quote(text) + " has more than printable ASCII");
        }
        return text;
    }

    int digits() {
        return checksum.map(own -> (own.width() + 3) / 4).orElse(0);
    }

    int head() {
        return starts.isEmpty() ? 0 : 1;
    }

    /** Whether the mark shows where the fields end, so that none of them may have it. */
    boolean reservesMark() {
        return !mark.isEmpty() && !mark.equals(separator);
    }

    /** The checksum that is due for a line whose fields end at {@code end}. */
    long due(int[] line, int end) {
        return checksum.orElseThrow()
                .of(coversLine ? Arrays.copyOf(line, end + mark.length()) : Arrays.copyOfRange(line, head(), end));
    }
}
