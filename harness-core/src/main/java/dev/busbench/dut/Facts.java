package dev.busbench.dut;

import java.util.Optional;

/**
 * What is worth knowing about one board: its chip ID, its MAC address, its firmware's version, its calibration. Facts go
 * into the run's record, where {@code records list --fact} finds them. All tests of a run share them.
 */
public interface Facts {
    /** Stores a fact, in place of any earlier one of this name. */
    void store(String name, String value);

    /**
     * Stores a fact that no other board may have. If another serial number has it, or this one has another, the test is inconclusive and the run
     * ends there. A run with no serial number can only store it.
     */
    void storeUnique(String name, String value);

    /**
     * Takes a value that the results database has never given out, and stores it as a fact. Each draw of a run needs
     * a name of its own. With no serial number the test is listed as one that could not run.
     */
    String draw(String name, Pool pool);

    /** A fact of this run, by its name in any letter case. */
    Optional<String> get(String name);
}
