package dev.busbench.format.internal.csv;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Channel names as the headings of busbench's own files. A name that a spreadsheet would run gets an apostrophe first.
 * Separators are written as {@code %2C} and the like, because sigrok knows no quoting.
 */
final class Headings {
    private static final Pattern SPECIAL = Pattern.compile("[,;|\"%\\p{Cc}]|\\A\\p{Z}|\\p{Z}\\z");
    private static final Pattern ESCAPE = Pattern.compile("%(?:u([0-9A-F]{4})|([0-9A-F]{2}))");

    private Headings() {}

    static String encode(String name) {
        String text = SPECIAL.matcher(name).replaceAll(found -> {
            int code = found.group().charAt(0);
            return String.format(code > 0xff ? "%%u%04X" : "%%%02X", code);
        });
        return text.isEmpty() || "=+-@'".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    static String decode(String heading) {
        return ESCAPE.matcher(heading.substring(heading.startsWith("'") ? 1 : 0))
                .replaceAll(found -> {
                    int code = Integer.parseInt(Objects.requireNonNullElse(found.group(1), found.group(2)), 16);
                    return Matcher.quoteReplacement(Character.toString(code));
                });
    }
}
