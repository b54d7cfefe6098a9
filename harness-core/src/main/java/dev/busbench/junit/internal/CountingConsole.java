package dev.busbench.junit.internal;

import dev.busbench.bench.Console;
import java.time.Duration;
import java.util.regex.MatchResult;

/** A console that reports each match, as evidence that a board is there. */
record CountingConsole(Console console, Runnable matched) implements Console {
    @Override
    public void send(String line) {
        console.send(line);
    }

    @Override
    public MatchResult expect(String pattern, Duration timeout) {
        MatchResult match = console.expect(pattern, timeout);
        matched.run();
        return match;
    }

    @Override
    public String transcript() {
        return console.transcript();
    }
}
