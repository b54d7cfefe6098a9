package dev.busbench.fuzz;

import dev.busbench.format.ReadOptions;
import dev.busbench.format.internal.csv.CsvFormat;

/** A Jazzer target for the CSV reader, with and without a sample rate and a threshold. */
public final class CsvFuzzer {
    private CsvFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) {
        ReadOptions plain = ReadOptions.defaults();
        Fuzzing.read(
                new CsvFormat(),
                content,
                content.length % 2 == 0 ? plain : plain.withSampleRate(24e6).withThreshold(1.5));
    }
}
