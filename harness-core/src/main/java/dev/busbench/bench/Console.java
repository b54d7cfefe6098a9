package dev.busbench.bench;

import java.time.Duration;
import java.util.regex.MatchResult;

/**
 * A board's text console. A test gets it by declaring a parameter of this type, and is skipped on a bench that has none.
 * Its text goes into the report.
 */
public interface Console {

    /** Sends a line, and CR LF. */
    void send(String line);

    /**
     * Waits for a line in which a regular expression is found. That line and those before it are used up.
     *
     * @throws AssertionError if none comes in time
     */
    MatchResult expect(String pattern, Duration timeout);

    /** The text of this test so far. Lines that the test sent start with {@code "> "}. */
    String transcript();
}
