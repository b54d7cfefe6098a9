package dev.busbench.bench;

/** A kind of bench. Implementations are found with {@link java.util.ServiceLoader}. */
public interface BenchProvider {

    /** The kind's name, such as {@code emulated}. */
    String name();

    /**
     * Opens a bench, with the device not yet powered.
     *
     * @throws BenchException if it cannot be had
     */
    Bench open(BenchSetup setup);
}
