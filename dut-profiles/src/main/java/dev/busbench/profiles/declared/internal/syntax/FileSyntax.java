package dev.busbench.profiles.declared.internal.syntax;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names and numbers as a profile file has them. */
public final class FileSyntax {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,59}");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})(e[+-]?\\d{1,2})?");
    private static final Pattern RADIX = Pattern.compile("0x[0-9a-f]{1,16}|0b[01]{1,64}");

    private FileSyntax() {}

    /** The name that an entry stands under. */
    public static String name(Yaml entry) {
        return entry.checked(() -> name(entry.key()));
    }

    /** A name in its usual spelling: lower case, with hyphens. */
    public static String name(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        if (!NAME.matcher(name).matches()) {
            throw new InputException(Names.quote(typed) + " is not a name of up to 60 letters, digits and hyphens");
        }
        return name;
    }

    /** The name of a wire. */
    public static String wire(String typed) {
        if (!typed.strip().matches("\\w{1,30}")) {
            throw new InputException(Names.quote(typed) + " is not a line's name, such as TX");
        }
        return typed.strip().toUpperCase(Locale.ROOT);
    }

    /** Free text, on one line. */
    public static String line(Yaml yaml) {
        return Names.printable(yaml.text().strip().replaceAll("\\s+", " "));
    }

    /** A number in decimal, {@code 0x} hex or {@code 0b} binary. A leading zero does not mean octal. */
    public static BigDecimal number(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        if (RADIX.matcher(text).matches()) {
            return new BigDecimal(new java.math.BigInteger(text.substring(2), text.startsWith("0x") ? 16 : 2));
        }
        if (!DECIMAL.matcher(text).matches()) {
            throw new InputException(Names.quote(typed) + " is not a number such as 17, 0x11 or -2.5");
        }
        return new BigDecimal(text);
    }

    /** Bytes as pairs of hex digits, with or without colons, hyphens or spaces between them. */
    public static List<Long> hexBytes(String typed) {
        String digits = typed.replaceAll("[-: ]", "");
        if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new InputException(Names.quote(typed) + " is not bytes in hex, such as 02:1A or 021A");
        }
        return IntStream.range(0, digits.length() / 2)
                .mapToObj(i -> (long) HexFormat.fromHexDigits(digits, 2 * i, 2 * i + 2))
                .toList();
    }

    /** The only entry of a mapping. */
    public static Yaml only(Yaml mapping, String expected) {
        List<Yaml> entries = mapping.entries();
        if (entries.size() != 1) {
            throw mapping.error("expected " + expected);
        }
        return entries.get(0);
    }

    /** The one of these keys that is there. */
    public static String oneOf(Fields keys, Collection<String> choices) {
        List<String> given = choices.stream().filter(keys::has).toList();
        if (given.size() != 1) {
            throw (given.isEmpty() ? keys.parent() : keys.get(given.get(1)))
                    .error("expected exactly one of the keys " + String.join(", ", choices));
        }
        return given.get(0);
    }
}
