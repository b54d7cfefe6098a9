package dev.busbench.console.internal;

import dev.busbench.input.Values;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * What a test says of its board's console.
 *
 * @param baud empty to leave it to the bench
 * @param banner a line that the firmware prints once as it starts
 * @param isByLine whether a match uses up its whole line, as tests with a profile rely on
 */
public record ConsoleSetup(OptionalInt baud, String newline, Optional<Pattern> banner, boolean isByLine) {
    public static final int USUAL_BAUD = 115_200;

    /** That of a test with a profile. */
    public static final ConsoleSetup BY_LINE = new ConsoleSetup(OptionalInt.empty(), "\r\n", Optional.empty(), true);

    /** That of a test with no profile that says nothing. */
    public static final ConsoleSetup PLAIN = new ConsoleSetup(OptionalInt.empty(), "\n", Optional.empty(), false);

    /** A rate as a user types it. */
    public static int baud(String text) {
        return Values.integer(text, 50, 12_000_000);
    }
}
