package dev.busbench.bench;

import java.time.Duration;
import java.util.regex.MatchResult;

/**
 * A board's text console. A test gets it by declaring a parameter of this type, and is skipped on a bench that has none.
 * Its text goes into the report.
 */
public interface Console {

    /** How long {@link #expect(String)} waits. */
    Duration USUAL_WAIT = Duration.ofSeconds(5);

    /** Sends a line, and the test's newline: LF by default, and CR LF in a test with a profile. */
    void send(String line);

    /**
     * Waits for a regular expression in the text after the last match. Colour and cursor codes are left out, and
     * {@code ^} and {@code $} are a line's ends. A match that more text could extend waits for that text. In a test with a
     * profile, the rest of the matched line is used up too.
     *
     * @throws AssertionError if none comes in time
     */
    MatchResult expect(String pattern, Duration timeout);

    /** The same, within five seconds. */
    default MatchResult expect(String pattern) {
        return expect(pattern, USUAL_WAIT);
    }

    /** The text of this test so far. Lines that the test sent start with {@code "> "}. */
    String transcript();
}
