package dev.busbench.suites.common;

import dev.busbench.bench.NotWiredException;

/** An assumption says that a test does not apply. This says that it does, but that the bench lacks something for it. */
public final class BenchNeeds {
    private BenchNeeds() {}

    /** Ends the test as one that could not run, unless the bench has what it needs. */
    public static void require(boolean isThere, String lack) {
        if (!isThere) {
            throw new NotWiredException(lack);
        }
    }
}
