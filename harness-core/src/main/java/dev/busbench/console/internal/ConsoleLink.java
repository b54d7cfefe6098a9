package dev.busbench.console.internal;

/** The bench's way to a board's console. */
@FunctionalInterface
public interface ConsoleLink {
    /** Sends bytes after any that are still queued. */
    void write(byte[] bytes);

    /** How late text may be passed on, in nanoseconds. A match that is late by less is in doubt. */
    default long latency() {
        return 0;
    }

    /** False if its times are only the host's. A match is then in time if it comes within the latency after its limit. */
    default boolean keepsTime() {
        return true;
    }
}
