package dev.busbench.station.internal.limits;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between the unit of a limit and that of its measurement. */
final class LimitUnits {
    private record Scaled(String base, int exponent) {}

    private static final Map<String, Integer> PREFIXES = Map.of("n", -9, "u", -6, "m", -3, "", 0, "k", 3);
    private static final Pattern SYMBOL = Pattern.compile("([numk]?)(s|v|a|hz)");

    private LimitUnits() {}

    /** The power of ten that turns a number in one unit into the other; empty if they measure different things. */
    static OptionalInt shift(String from, String to) {
        Scaled source = scaled(from);
        Scaled target = scaled(to);
        return source.base().equals(target.base())
                ? OptionalInt.of(source.exponent() - target.exponent())
                : OptionalInt.empty();
    }

    /** Letter case is free for times, volts and amperes, since no board is tested in millions of them. In others it counts. */
    private static Scaled scaled(String written) {
        // East Asian text has one character for °C, and wide forms of letters.
        String symbol = Normalizer.normalize(written, Normalizer.Form.NFKC);
        String plain = symbol.toLowerCase(Locale.ROOT).replace('\u03bc', 'u');
        Matcher known = SYMBOL.matcher(plain);
        if (!known.matches() || symbol.equals("mhz")) {
            return new Scaled(symbol, 0);
        }
        boolean mega = plain.equals("mhz") && symbol.startsWith("M");
        return new Scaled(known.group(2), mega ? 6 : PREFIXES.getOrDefault(known.group(1), 0));
    }
}
