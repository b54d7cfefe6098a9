package dev.busbench.exchange;

/** One side's turn on the bus, as a profile has decoded it. */
public interface BusFrame {
    /** When it began. */
    long start();

    /** When it was over. */
    long end();
}
