package dev.busbench.bench;

import java.time.Duration;
import java.util.function.Consumer;

/** An SPI master's port to one slave: bit-banged on pins, or a controller's own SPI device. */
public interface SpiPort {
    /**
     * Exchanges bytes under one select, after any transfers that are still queued, and returns at once.
     *
     * @param gap the least time, in nanoseconds, from a byte's last clock edge to the next one's first; the first byte
     *     keeps it from the transfer before
     * @param done gets the bytes that came in, once the slave is deselected
     */
    void transfer(int[] bytes, long gap, Consumer<int[]> done);

    /** The same. */
    default void transfer(int[] bytes, Duration gap, Consumer<int[]> done) {
        transfer(bytes, gap.toNanos(), done);
    }

    /** Changes the clock's rate for the transfers that are asked for from now on. */
    void setRate(double hertz);
}
