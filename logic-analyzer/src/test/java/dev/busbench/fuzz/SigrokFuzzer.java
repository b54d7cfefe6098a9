package dev.busbench.fuzz;

import dev.busbench.format.ReadOptions;
import dev.busbench.format.internal.sigrok.SigrokFormat;

/** Session files, and the content of their entries. */
public final class SigrokFuzzer {
    private SigrokFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Fuzzing.read(
                new SigrokFormat(), Archives.from(input), ReadOptions.defaults().withThreshold(1));
    }
}
