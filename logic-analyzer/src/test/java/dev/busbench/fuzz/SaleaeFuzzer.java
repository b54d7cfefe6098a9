package dev.busbench.fuzz;

import dev.busbench.format.ReadOptions;
import dev.busbench.format.internal.saleae.SaleaeFormat;

/** Saleae's binary exports, digital and analog. */
public final class SaleaeFuzzer {
    private SaleaeFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Fuzzing.read(new SaleaeFormat(), input, ReadOptions.defaults().withThreshold(1));
    }
}
