package dev.busbench.format.internal.archive;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.ReadOptions;
import dev.busbench.format.internal.lane.Lanes;
import dev.busbench.format.internal.lane.SampleClock;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One section of the INI text that describes an archive's samples. */
public final class Ini {
    private static final int MAX_DIGITS = 18;

    private final String place;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();

    /** Reads the section with a heading such as {@code [header]}. Keys and headings are taken in lower case. */
    public Ini(CaptureFile file, Archive archive, String entry, String heading) {
        place = file.toString().concat(": ").concat(entry);
        boolean inside = false;
        int number = 0;
        for (String raw : archive.text(entry).split("\n", -1)) {
            String line = raw.strip();
            int equals = line.indexOf('=');
            number++;
            if (line.startsWith("[")) {
                inside = line.equalsIgnoreCase(heading);
            } else if (inside && equals > 0) {
                String key = line.substring(0, equals).strip().toLowerCase(Locale.ROOT);
                values.put(key, line.substring(equals + 1).strip());
                lines.put(key, number);
            }
        }
        if (values.isEmpty()) {
            throw new InputException(place + ": there is no " + heading + " section");
        }
    }

    /** A value, or the empty text. */
    public String text(String key) {
        return values.getOrDefault(key, "");
    }

    /** A whole number that must be there. */
    public long number(String key, long min, long max) {
        long number = whole(text(key));
        if (number < min || number > max) {
            throw error(key, "must be from " + min + " to " + max + ", not " + Names.quote(text(key)));
        }
        return number;
    }

    /** The values of keys such as {@code probe3}, by their numbers. */
    public NavigableMap<Integer, String> numbered(String prefix) {
        NavigableMap<Integer, String> found = new TreeMap<>();
        for (String key : values.keySet()) {
            long number = key.startsWith(prefix) ? whole(key.substring(prefix.length())) : -1;
            if (number > Lanes.MAX_CHANNELS) {
                throw error(key, "is over the limit of " + Lanes.MAX_CHANNELS + " channels");
            }
            if (number >= 0) {
                found.put((int) number, text(key));
            }
        }
        return found;
    }

    /** The clock that {@code samplerate} gives, or else the user. */
    public SampleClock clock(ReadOptions options) {
        double hertz = hertz(text("samplerate"));
        if (hertz == 0 && options.sampleRate().isEmpty()) {
            throw new InputException(place + ": there is no sample rate; give one with --samplerate");
        }
        if (hertz != 0 && options.sampleRate().orElse(hertz) != hertz) {
            options.notes().accept(place + ": the file states its sample rate, so --samplerate is not used");
        }
        return new SampleClock(place, hertz == 0 ? options.sampleRate().getAsDouble() : hertz);
    }

    /** An error in the value of a key. */
    public InputException error(String key, String cause) {
        Integer line = lines.get(key);
        return line == null
                ? new InputException(place + ": " + key + " is missing")
                : InputException.at(place, line, key + " " + cause);
    }

    /** Unlike what users type, a rate of 0 is allowed here, and an {@code m} is always mega, as it is to sigrok. */
    private double hertz(String text) {
        String rate =
                text.toLowerCase(Locale.ROOT).replace("hz", "").replace(" ", "").replace(',', '.');
        if (rate.isEmpty()) {
            return 0;
        }
        int thousands = "kmgt".indexOf(rate.charAt(rate.length() - 1)) + 1;
        String digits = thousands == 0 ? rate : rate.substring(0, rate.length() - 1);
        int point = digits.indexOf('.');
        long mantissa = whole(point < 0 ? digits : digits.substring(0, point).concat(digits.substring(point + 1)));
        if (mantissa < 0) {
            throw error("samplerate", "is not a rate: " + Names.quote(text));
        }
        int exponent = 3 * thousands - (point < 0 ? 0 : digits.length() - point - 1);
        return exponent < 0 ? mantissa / Math.pow(10, -exponent) : mantissa * Math.pow(10, exponent);
    }

    /** Digits as a number, or -1. */
    static long whole(String text) {
        if (text.isEmpty() || text.length() > MAX_DIGITS) {
            return -1;
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return -1;
            }
        }
        return Long.parseLong(text);
    }
}
