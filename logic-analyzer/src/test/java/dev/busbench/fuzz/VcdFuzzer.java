package dev.busbench.fuzz;

import dev.busbench.format.internal.vcd.VcdFormat;

/** A Jazzer target for the VCD reader. */
public final class VcdFuzzer {
    private VcdFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) {
        Fuzzing.read(new VcdFormat(), content);
    }
}
