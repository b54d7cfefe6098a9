package dev.busbench.dut;

import dev.busbench.timing.Limits;

/** A SCPI instrument. A timeout, a lost connection or an entry in its error queue is a {@link BenchException}. */
public interface Instrument {
    /** Sends a command that has no reply, and checks the error queue. It does not switch the board on. */
    void command(String command);

    /** Returns the reply to a query, without its line end. */
    String query(String query);

    /**
     * Records the number in a query's reply as a measurement, and returns it. The board is switched on first, unless the
     * test has switched it off. An overload (9.9E37) or NaN fails, whatever the limits are.
     *
     * @param limits a reply without a unit counts as A, V, ohm and so on, and is converted if these have a prefix, as mA has
     */
    double measure(String name, String query, Limits limits);
}
