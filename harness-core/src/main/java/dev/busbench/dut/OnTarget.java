package dev.busbench.dut;

import java.time.Duration;

/** Unit tests that run on the board. Each case becomes a test of the run. */
public interface OnTarget {
    /** The frameworks whose output is understood. */
    enum Framework {
        UNITY,
        ZTEST,
        CPPUTEST
    }

    /**
     * Reads the console until the framework's summary, allowing 30 s for each case.
     *
     * @throws AssertionError if a case failed, or the output ends before the summary
     */
    void read(Framework framework);

    /** The same, with one limit for all cases together. */
    void read(Framework framework, Duration within);
}
