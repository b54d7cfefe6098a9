package dev.busbench.fuzz;

import dev.busbench.format.internal.dsview.DsViewFormat;

/** DSView's files, and the content of their entries. */
public final class DsViewFuzzer {
    private DsViewFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Fuzzing.read(new DsViewFormat(), Archives.from(input));
    }
}
