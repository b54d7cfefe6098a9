package dev.busbench.format.internal.csv;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units of time as powers of ten of a nanosecond, and the headings that mark a time column. */
final class TimeUnits {
    static final int SECONDS = 9;

    private static final Pattern TIME = Pattern.compile(
            "(?i)(t|x|x-axis|(?:(?:elapsed|relative|rel\\.?|sample|date)[ _]?)?time(?:s|[ _]?stamps?)?|zeit|temps|tiempo)"
                    + "(?:\\s*+[(\\[].*|[ _/]++(?:in )?\\p{L}{1,12})?");
    private static final Pattern SAMPLES = Pattern.compile(
            "(?i)(?:samples?|index|sequence)(?:[ _]?(?:number|num|no\\.?|index|#|in buffer|in window))?|.*[(\\[]samples?[)\\]]");
    private static final Pattern LAST_WORD = Pattern.compile("(?:^|[ _/(\\[])(\\p{L}++)\\s*+[)\\]]?$");

    private TimeUnits() {}

    static OptionalInt of(String unit) {
        String word = unit.toLowerCase(Locale.ROOT);
        return switch (word.contains("sec") ? word.replaceFirst("(second|sec)s?$", "s") : word) {
            case "s" -> OptionalInt.of(SECONDS);
            case "ms", "millis" -> OptionalInt.of(6);
            case "us", "µs", "μs", "micros" -> OptionalInt.of(3);
            case "ns", "nanos" -> OptionalInt.of(0);
            case "ps", "picos" -> OptionalInt.of(-3);
            case "fs", "femtos" -> OptionalInt.of(-6);
            default -> OptionalInt.empty();
        };
    }

    /** The unit in a heading such as {@code Time [s]}, {@code t_us} or {@code microseconds}. */
    static OptionalInt inHeading(String heading) {
        Matcher word = LAST_WORD.matcher(heading);
        return word.find() ? of(word.group(1)) : OptionalInt.empty();
    }

    static boolean namesTime(String heading) {
        return TIME.matcher(heading).matches();
    }

    static boolean namesSamples(String heading) {
        return SAMPLES.matcher(heading).matches();
    }
}
