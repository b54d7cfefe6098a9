package dev.busbench.profiles.declared.internal.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One field of a line of text, as bytes in ISO 8859-1.
 *
 * @param prefix the text before the value; of a constant, all of it, with {@code ?} for any character
 * @param suffix the text after the value; of a constant, the text that is sent for it
 * @param isOptional whether a number may be left empty
 * @param digits the fewest digits that a whole number is sent with, or the decimals of another; -1 for as many as it needs
 */
record TextField(FrameField field, Kind kind, String prefix, String suffix, boolean isOptional, int digits) {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,2})?");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
    private static final Pattern HEX_DIGITS = Pattern.compile("\\p{XDigit}{1,16}");
    private static final Pattern LETTERS = Pattern.compile("\\p{Alnum}+");

    enum Kind {
        CONSTANT,
        NUMBER,
        INTEGER,
        HEX,
        /** Letters and digits, and at least one. */
        WORD,
        STRING,
        /** All further fields, with their separators. */
        REST
    }

    private static final List<Kind> TYPES = List.of(Kind.values()).subList(1, Kind.values().length);

    static TextField read(Yaml entry) {
        String name = FileSyntax.name(entry);
        if (!entry.isMapping()) {
            return entry.as(text -> of(name, kind(text)));
        }
        Fields keys = entry.fields(
                "type",
                "value",
                "sent",
                "prefix",
                "suffix",
                "optional",
                "digits",
                "decimals",
                "scale",
                "offset",
                "unit",
                "names");
        if (keys.has("value")) {
            String text = latin(entry.fields("value", "sent").get("value").text());
            String sent = keys.find("sent")
                    .map(own -> own.as(typed -> example(text, latin(typed))))
                    .orElse(text.replace('?', 'X'));
            return new TextField(
                    FrameField.bytes(name, text.length(), Coding.TEXT, new FrameField.Constant(List.of())),
                    Kind.CONSTANT,
                    text,
                    sent,
                    false,
                    -1);
        }
        TextField plain = of(name, keys.get("type").as(TextField::kind));
        FrameField field = plain.field();
        String width = plain.kind() == Kind.NUMBER ? "decimals" : "digits";
        if (field.coding() == Coding.TEXT) {
            entry.fields("type", "prefix", "suffix");
        } else {
            field = LayoutReader.scaled(
                    field,
                    entry.fields("type", "prefix", "suffix", "optional", width, "scale", "offset", "unit", "names"));
        }
        return new TextField(
                field,
                plain.kind(),
                keys.get("prefix", "", TextField::latin),
                keys.get("suffix", "", TextField::latin),
                keys.flag("optional"),
                keys.find(width).map(own -> own.integer(0, 16)).orElse(-1));
    }

    private static Kind kind(String typed) {
        return TYPES.stream()
                .filter(kind -> Names.isSame(Names.of(kind), typed.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(Names.quote(typed) + " is none of "
                        + Names.list(TYPES.stream().map(Names::of).toList()) + "; write fixed text as {value: TEXT}"));
    }

    private static TextField of(String name, Kind kind) {
        FrameField field = switch (kind) {
            case NUMBER -> FrameField.number(name, Long.SIZE, Coding.FLOAT, false);
            case INTEGER -> FrameField.number(name, Long.SIZE, Coding.SIGNED, false);
            case HEX -> FrameField.number(name, Long.SIZE, Coding.UNSIGNED, false);
            default -> FrameField.bytes(name, FrameField.VARIABLE, Coding.TEXT, new FrameField.Bytes());
        };
        return new TextField(field, kind, "", "", false, -1);
    }

    private static String latin(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    /** How many of its characters are the same in every line. */
    int fixed() {
        return (kind == Kind.CONSTANT ? prefix.replace("?", "") : prefix + suffix).length();
    }

    /** Whether a field's text opens as this one's does. */
    boolean opens(String text) {
        return kind == Kind.CONSTANT ? matches(prefix, text) : text.startsWith(prefix);
    }

    private static boolean matches(String pattern, String text) {
        boolean isSame = text.length() == pattern.length();
        for (int i = 0; isSame && i < text.length(); i++) {
            isSame = pattern.charAt(i) == '?' || pattern.charAt(i) == text.charAt(i);
        }
        return isSame;
    }

    private static String example(String pattern, String text) {
        if (!matches(pattern, text)) {
            throw new InputException(Names.quote(text) + " does not fit the value " + Names.quote(pattern));
        }
        return text;
    }

    boolean fits(String text) {
        if (kind == Kind.CONSTANT) {
            return opens(text);
        }
        if (text.length() < fixed() || !text.startsWith(prefix) || !text.endsWith(suffix)) {
            return false;
        }
        String value = inner(text);
        return switch (kind) {
            case NUMBER, INTEGER, HEX ->
                value.isBlank()
                        ? isOptional
                        : (kind == Kind.NUMBER ? DECIMAL : kind == Kind.HEX ? HEX_DIGITS : WHOLE)
                                .matcher(value.strip())
                                .matches();
            case WORD -> LETTERS.matcher(value).matches();
            default -> true;
        };
    }

    private String inner(String text) {
        return text.substring(prefix.length(), text.length() - suffix.length());
    }

    /** The value in text that fits; nothing for a number that is left empty. */
    List<Long> decode(String text) {
        String value = inner(text);
        if (field.coding() == Coding.TEXT) {
            List<Long> bytes = new ArrayList<>(value.length());
            for (int i = 0; i < value.length(); i++) {
                bytes.add((long) value.charAt(i));
            }
            return bytes;
        }
        if (value.isBlank()) {
            return List.of();
        }
        return List.of(
                switch (kind) {
                    case NUMBER -> Coding.toFloat(Double.parseDouble(value), Long.SIZE);
                    case HEX -> Long.parseUnsignedLong(value.strip(), 16);
                    default -> Long.parseLong(value.strip());
                });
    }

    String encode(List<Long> value) {
        if (kind == Kind.CONSTANT) {
            return suffix;
        }
        if (field.coding() == Coding.TEXT) {
            return prefix
                    + (kind == Kind.WORD && value.isEmpty()
                            ? "X"
                            : value.stream()
                                    .map(own -> Character.toString(own.intValue()))
                                    .collect(Collectors.joining()))
                    + suffix;
        }
        return prefix + (value.isEmpty() && isOptional ? "" : number(value.isEmpty() ? 0 : value.get(0))) + suffix;
    }

    private String number(long raw) {
        if (kind == Kind.NUMBER) {
            BigDecimal number =
                    BigDecimal.valueOf(Coding.ofFloat(raw, Long.SIZE)).stripTrailingZeros();
            return number.setScale(Math.max(digits, number.scale())).toPlainString();
        }
        return String.format(Locale.ROOT, "%" + (digits > 0 ? "0" + digits : "") + (kind == Kind.HEX ? "X" : "d"), raw);
    }
}
