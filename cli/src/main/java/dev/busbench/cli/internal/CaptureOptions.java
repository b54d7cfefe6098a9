package dev.busbench.cli.internal;

import dev.busbench.format.Captures;
import dev.busbench.format.ReadOptions;
import dev.busbench.input.Values;
import dev.busbench.trace.Capture;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The capture that a command reads, and how to read it. */
final class CaptureOptions {
    @Parameters(
            index = "0",
            paramLabel = "CAPTURE",
            description = "A capture file, or a folder of Saleae binary files.")
    private Path path;

    @Option(
            names = "--samplerate",
            paramLabel = "RATE",
            description = "The sample rate, such as 24MHz, for a file with no time base.")
    private @Nullable String sampleRate;

    @Option(
            names = "--threshold",
            paramLabel = "VOLTS",
            description = "Makes logic of analog channels, which are skipped otherwise.")
    private @Nullable String threshold;

    Path path() {
        return path;
    }

    Capture open(Terminal terminal) {
        ReadOptions options = ReadOptions.defaults().withNotes(terminal::note);
        if (sampleRate != null) {
            options = options.withSampleRate(Values.frequency(sampleRate));
        }
        if (threshold != null) {
            options = options.withThreshold(Values.voltage(threshold));
        }
        return Captures.open(path, options);
    }
}
