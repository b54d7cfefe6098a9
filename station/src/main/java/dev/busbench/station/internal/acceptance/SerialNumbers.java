package dev.busbench.station.internal.acceptance;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.regex.Pattern;

/** The serial numbers that a station takes: those that match a pattern as a whole. */
public record SerialNumbers(Pattern pattern) {
    private static final int LONGEST = 100;

    /** A scanned serial number without the space around it, or an {@link InputException} that says why it is none. */
    public String read(String typed) {
        String serial = visible(typed);
        if (!isPrintable(serial)) {
            throw new InputException(
                    Names.quote(serial) + " is no serial number: one has 1 to " + LONGEST + " printable characters");
        }
        if (!pattern.matcher(serial).matches()) {
            throw new InputException("the serial number " + Names.quote(serial) + " does not match " + pattern);
        }
        return serial;
    }

    /** A scan without the space around it. Unseen characters, such as a byte order mark, would give one board two histories. */
    public static String visible(String typed) {
        return typed.replaceAll("\\p{Cf}", "").replaceAll("\\p{Zs}", " ").strip();
    }

    /** Whether a scan is fit to be a name in a record. */
    public static boolean isPrintable(String text) {
        return !text.isEmpty() && text.length() <= LONGEST && text.chars().noneMatch(Character::isISOControl);
    }
}
