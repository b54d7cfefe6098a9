package dev.busbench.rule;

import dev.busbench.trace.Nanos;

/**
 * One place where a rule was broken, or where the evidence was too coarse to tell.
 *
 * @param line the line to mark on the waveform
 * @param where the transaction, such as {@code in transaction 2 (address 0x22)}; may be empty
 */
public record Violation(long at, String line, String where, String message) {

    /** When, where and why, such as {@code at 28.140 ms, in transaction 2 (address 0x22): DIN went low}. */
    @Override
    public String toString() {
        return "at " + Nanos.instant(at) + (where.isEmpty() ? "" : ", " + where) + ": " + message;
    }
}
