package dev.busbench.plugin;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.util.List;

/**
 * Hardware with a section of its own in a bench file: it switches the board's power, or has lines, or both. Implementations
 * are found with {@link java.util.ServiceLoader} and made many times, so only {@link #open} may touch the hardware.
 *
 * <p>Whatever {@code open} or a connection throws is a bench error, and never a failure of the board.
 */
public interface BenchDriver {
    /** The section's name, which is also the key that wires a line to a terminal. No other section may have it. */
    String section();

    /** The section's keys. A driver that switches power also gets {@code settle}, which the bench reads. */
    List<Setting<?>> keys();

    /** Whether it switches the board's supply. */
    default boolean switchesPower() {
        return false;
    }

    /** The names of the terminals to which lines can be wired. */
    default List<String> terminals() {
        return List.of();
    }

    /** How far off the time of a reported change may be, in nanoseconds. No time is judged more finely. */
    default long resolution() {
        return Nanos.millis(1);
    }

    /**
     * Takes hold of the hardware, and reports each terminal's level before it returns. The bench then makes it safe. It may be
     * opened again after it was closed, as for flashing.
     */
    Connection open(Settings keys, Listener listener) throws IOException;

    /** The open hardware. Calls may come from any thread, but one at a time, and each returns once it has taken effect. */
    interface Connection {
        /** Switches the board's supply, if the driver {@linkplain BenchDriver#switchesPower does that}. The state may be the same. */
        default void power(boolean on) throws IOException {
            throw new IOException("it cannot switch power");
        }

        /** Drives a terminal high or low. {@link Level#FLOATING} lets go of it, which an input must accept too. */
        default void drive(String terminal, Level level) throws IOException {
            throw new IOException("it cannot drive " + terminal);
        }

        /** Lets go of the hardware, which the bench has made safe. */
        void close() throws IOException;
    }

    /** Where a driver reports. Any thread may call it. */
    interface Listener {
        /**
         * A terminal has a new level. Report what was read from the wire, also while driving it, and in the order of time. Only
         * this is recorded and judged. {@link Level#UNKNOWN} says that changes are being lost.
         *
         * @param nanoTime when it changed, by {@link System#nanoTime}
         */
        void changed(String terminal, Level level, long nanoTime);

        /** The hardware is lost. This test and every later one end with a bench error. */
        void failed(String why);
    }
}
