package dev.busbench.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses values in the forms that people type. Each method throws {@link InputException} with the expected form. */
public final class Values {
    private static final Pattern AMOUNT = Pattern.compile("\\+?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?\\s*(\\D*)");
    private static final Pattern AMBIGUOUS_COMMA = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final long LONGEST_NS = 365L * 24 * 3600 * 1_000_000_000L;

    private Values() {}

    /** A time with its unit, such as {@code 200us} or {@code 0.2 ms}, in nanoseconds. */
    public static long duration(String text) {
        String expected = "a time with its unit, such as 200us or 0.2 ms";
        Amount amount = amount(text, expected);
        double scale = switch (amount.unit().toLowerCase(Locale.ROOT)) {
            case "ns" -> 1;
            case "us", "µs", "μs" -> 1e3;
            case "ms" -> 1e6;
            case "s", "sec" -> 1e9;
            case "min" -> 60e9;
            case "h" -> 3600e9;
            default -> {
                if (amount.number() != 0) {
                    throw notA(text, expected);
                }
                yield 0;
            }
        };
        if (amount.number() * scale > LONGEST_NS) {
            throw notA(text, "a time of up to a year");
        }
        return Math.round(amount.number() * scale);
    }

    /** A rate above zero, such as {@code 9600}, {@code 250kHz} or {@code 24 MS/s}, in hertz. */
    public static double frequency(String text) {
        String expected = "a rate such as 9600 or 250kHz";
        Amount amount = amount(text, expected);
        String prefix = amount.unit().toLowerCase(Locale.ROOT).replaceFirst("(hz|baud|bd|bps|bit/s|sa?/s|sps)$", "");
        double hertz = amount.number()
                * switch (prefix) {
                    case "" -> 1;
                    case "k" -> 1e3;
                    case "m" -> 1e6;
                    case "g" -> 1e9;
                    default -> throw notA(text, expected);
                };
        if (hertz <= 0) {
            throw notA(text, "a rate above zero");
        }
        return hertz;
    }

    /** A voltage of either sign, such as {@code 1.65}, {@code -3V} or {@code 800mV}, in volts. */
    public static double voltage(String text) {
        String expected = "a voltage such as 1.65V";
        boolean negative = text.strip().startsWith("-");
        Amount amount = amount(text.strip().substring(negative ? 1 : 0), expected);
        return (negative ? -1 : 1)
                * amount.number()
                * switch (amount.unit().toLowerCase(Locale.ROOT)) {
                    case "", "v" -> 1;
                    case "mv" -> 1e-3;
                    default -> throw notA(text, expected);
                };
    }

    /** A percentage from 0 to 100. Under 1 it needs its sign, as a bare {@code 0.1} could mean 10 %. */
    public static double percent(String text) {
        String expected = "a percentage from 0% to 100%, such as 10%";
        Amount amount = amount(text, expected);
        boolean plain = amount.unit().isEmpty() && (amount.number() == 0 || amount.number() >= 1);
        if (!(plain || amount.unit().equals("%")) || amount.number() > 100) {
            throw notA(text, expected);
        }
        return amount.number();
    }

    /** A whole number in decimal, {@code 0x} hex or {@code 0b} binary. A leading zero does not mean octal. */
    public static int integer(String text, int min, int max) {
        String digits = text.strip().toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
        String expected = "a whole number from " + min + " to " + max;
        try {
            int value = Integer.parseInt(radix == 10 ? digits : digits.substring(2), radix);
            if (value < min || value > max) {
                throw notA(text, expected);
            }
            return value;
        } catch (NumberFormatException e) {
            throw notA(text, expected);
        }
    }

    /** Distinct whole numbers and ranges, such as {@code 0x11,0x22} or {@code 1-8}, in the order given. */
    public static List<Integer> integers(String text, int min, int max) {
        Set<Integer> values = new LinkedHashSet<>();
        String items = text.replaceAll("^\\s*\\[|]\\s*$", "").strip().replaceAll("\\s*(-|\\.\\.)\\s*", "-");
        for (String item : items.split("[,;\\s]+", -1)) {
            String[] ends = item.split("(?<=.)-", 2);
            int first = integer(ends[0], min, max);
            int last = ends.length == 1 ? first : integer(ends[1], first, max);
            for (int value = first; value <= last; value++) {
                if (!values.add(value)) {
                    throw new InputException(Names.quote(item) + " repeats an earlier value");
                }
            }
        }
        return List.copyOf(values);
    }

    /** True, false, yes, no, on, off, 1 or 0. */
    public static boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw notA(text, "true or false");
        };
    }

    private static Amount amount(String text, String expected) {
        Matcher parts = AMOUNT.matcher(text.strip());
        if (!parts.matches()) {
            throw notA(text, expected);
        }
        if (AMBIGUOUS_COMMA.matcher(parts.group(1)).matches()) {
            throw new InputException("the comma in " + Names.quote(text)
                    + " could mark decimals or thousands; use a point, or leave it out");
        }
        String number = parts.group(1).replace(',', '.') + Objects.requireNonNullElse(parts.group(2), "");
        return new Amount(Double.parseDouble(number), parts.group(3));
    }

    private static InputException notA(String text, String expected) {
        return new InputException(Names.quote(text) + " is not " + expected);
    }

    private record Amount(double number, String unit) {}
}
