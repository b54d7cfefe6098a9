package dev.busbench.reports.internal.markup;

import java.util.HexFormat;

/** Makes any text safe inside XML, SVG and HTML. */
public final class Markup {
    private Markup() {}

    /** For an element's content or a quoted attribute. A character that XML forbids is spelt out by its number. */
    public static String escape(Object text) {
        StringBuilder out = new StringBuilder();
        text.toString().codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"', '\'', '\n', '\r', '\t' -> out.append("&#").append(c).append(';');
                default -> {
                    appendLegible(out, c);
                }
            }
        });
        return out.toString();
    }

    /** Finished markup, with each character that XML forbids spelt out by its number. */
    static String legible(String markup) {
        StringBuilder out = new StringBuilder(markup.length());
        markup.codePoints().forEach(c -> appendLegible(out, c));
        return out.toString();
    }

    private static void appendLegible(StringBuilder out, int c) {
        boolean isControl = c < ' ' && c != '\n' && c != '\r' && c != '\t';
        if (isControl || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF) {
            out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
        } else {
            out.appendCodePoint(c);
        }
    }

    /** The text cut to at most this many characters, with an ellipsis if any were lost. */
    public static String shorten(String text, int most) {
        if (text.codePointCount(0, text.length()) <= most) {
            return text;
        }
        return most < 2
                ? ""
                : text.substring(0, text.offsetByCodePoints(0, most - 1)).stripTrailing() + "…";
    }
}
