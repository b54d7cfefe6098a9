package dev.busbench.bench;

/** One device's asynchronous serial port: a soft UART on pins, or a serial adapter. It never hears its own characters. */
public interface UartPort {

    /** Hears received characters. */
    @FunctionalInterface
    interface Listener {
        /** A character has arrived; {@code isSound} is false after a parity or framing error, and for a break. */
        void received(int value, boolean isSound);
    }

    /**
     * Sends characters back to back, after any that are still queued, and returns at once.
     *
     * @param done runs when the last stop bit is over
     */
    void send(int[] characters, Runnable done);

    /** Listens for as long as the bench is open. A character comes in the middle of its stop bit, or up to {@link #latency} later. */
    void onReceive(Listener listener);

    /** How late a character may be heard, in nanoseconds. A model adds this to each of its timeouts. */
    default long latency() {
        return 0;
    }

    /** While a listener runs, how long its character has waited for a busy bench. That time is no pause on the line. */
    default long overdue() {
        return 0;
    }
}
