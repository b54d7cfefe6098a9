package dev.busbench.run.internal;

import java.util.Optional;

/**
 * A serial port as the command line gives it.
 *
 * @param where a path or a URL
 * @param reset the name of a sequence on DTR and RTS that resets the board before each test
 */
public record PortChoice(String where, Optional<Boolean> dtr, Optional<Boolean> rts, Optional<String> reset) {
    /** With every default. */
    public static PortChoice of(String where) {
        return new PortChoice(where, Optional.empty(), Optional.empty(), Optional.empty());
    }
}
