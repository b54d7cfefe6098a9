package dev.busbench.format.internal.csv;

import dev.busbench.input.InputException;
import dev.busbench.input.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the lines above the data state about the whole file: its writer, its rate, its units and its channels. */
final class Remarks {
    static final String OWN_MARK = "busbench CSV";

    private static final Pattern RATE =
            Pattern.compile("(?i)^\\W*+(?:META,? ?)?sampl(?:e|ing)[ _,]?rate\\s*+[:=,][ ,]*+(\\d[^;]*)");
    private static final Pattern NAMES = Pattern.compile("^\\W*+Channels,? ?\\(\\d+/\\d+\\):(.*)");
    private static final Pattern UNIT = Pattern.compile("(?i)^Horizontal Units,(\\w+)");
    private static final Pattern VERSION = Pattern.compile("^\\W*+" + OWN_MARK + " (\\d+)");
    private static final Pattern RESOLUTION = Pattern.compile("^\\W*+Resolution: (\\d{1,18}) ns");
    private static final Pattern ALL_VOLTS = Pattern.compile("(?i)^Units? *:[ ,]*(\\(m?V\\))");
    private static final Pattern INTERVAL = Pattern.compile("(?i)^Time interval *:?,(\\d[\\d.]* ?[mun]?s)\\b");

    private record Row(long line, String text) {}

    private final Object file;
    private final List<Row> remarks = new ArrayList<>();

    Remarks(Object file) {
        this.file = file;
    }

    void add(long line, String text) {
        remarks.add(new Row(line, text));
    }

    void checkVersion() {
        if (!find(VERSION).orElse("1").equals("1")) {
            throw InputException.at(file, 1, "a newer busbench wrote this file; this one reads version 1");
        }
    }

    private Optional<String> find(Pattern pattern) {
        return remarks.stream()
                .map(row -> pattern.matcher(row.text()))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst();
    }

    Optional<String> timeUnit() {
        return find(UNIT);
    }

    Optional<String> voltageUnit() {
        return find(ALL_VOLTS);
    }

    /** The time from one sample to the next as OWON's handheld scopes state it, such as {@code 0.002uS}. */
    Optional<String> interval() {
        return find(INTERVAL);
    }

    /** The channels that sigrok lists in a comment. */
    List<String> declaredNames() {
        return find(NAMES).stream()
                .flatMap(names -> Arrays.stream(names.split("[,;\t]", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    OptionalDouble sampleRate() {
        for (Row row : remarks) {
            Matcher rate = RATE.matcher(row.text());
            if (rate.find()) {
                try {
                    return OptionalDouble.of(Values.frequency(rate.group(1).replaceFirst(",(?=\\s*\\p{L})", " ")));
                } catch (InputException e) {
                    throw InputException.at(file, row.line(), String.valueOf(e.getMessage()));
                }
            }
        }
        return OptionalDouble.empty();
    }

    /** What busbench's own files state. */
    Optional<Long> resolution() {
        return isOwn() ? find(RESOLUTION).map(Long::valueOf) : Optional.empty();
    }

    boolean isOwn() {
        return find(VERSION).isPresent();
    }

    boolean mentions(String text) {
        return remarks.stream().anyMatch(row -> row.text().contains(text));
    }
}
