package dev.busbench.cli.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.run.internal.BenchSource;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which bench a run uses. */
final class BenchOptions {
    @Option(names = "--bench", paramLabel = "FILE", description = "The bench file. Default: the emulated bench.")
    private @Nullable Path file;

    /** The bench's source, with no hardware touched yet. */
    BenchProvider provider() {
        return file == null ? BenchSource.find().emulated() : BenchSource.find().load(file);
    }
}
