package dev.busbench.receive;

import java.util.Set;

/**
 * A received character.
 *
 * @param start the edge of its start bit
 * @param end where its stop bit ends at the nominal rate
 * @param span the time from {@code start} to its last edge, over which the rate is measured
 * @param spanBits how many bits that time holds; 0 if it had no edge to measure by
 */
public record UartCharacter(long start, long end, int value, Set<Flaw> errors, long span, int spanBits) {

    /** What can be wrong with a character. */
    public enum Flaw {
        PARITY,
        /** The stop bit is missing. */
        FRAMING,
        /** The recording began, or came back from a gap, inside a character: this start bit may be a data bit. */
        UNSYNCED
    }

    /** The measured length of a bit in nanoseconds, or NaN if there was no edge to measure by. */
    public double bitTime() {
        return spanBits == 0 ? Double.NaN : (double) span / spanBits;
    }
}
