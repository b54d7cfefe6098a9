package dev.busbench.cli.internal.station;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.Names;
import dev.busbench.station.internal.storage.DiskWatch;
import dev.busbench.station.internal.storage.Keep;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how much of the disk boards may take. */
public final class StorageOptions {
    @Option(
            names = "--keep",
            paramLabel = "WHICH",
            description = "Which boards keep their traces and report: all (the default) or failures.")
    private @Nullable String keep;

    @Option(
            names = "--disk-warning",
            paramLabel = "SIZE",
            description = "Warns when a disk has less than this left. Default: 1GB.")
    private @Nullable String least;

    /** Whether any of these was given. */
    public boolean isGiven() {
        return keep != null || least != null;
    }

    /** Which boards keep everything. */
    public Keep keep() {
        return keep == null ? Keep.ALL : Names.<Keep>find("--keep", keep, List.of(Keep.values()), Names::of);
    }

    /** A watch over the boards' folder and the database, which has not looked yet. */
    public DiskWatch watch(Path boards, DatabaseOptions database, Terminal terminal) {
        return new DiskWatch(
                boards,
                database.place(),
                DiskWatch.parseSize(Objects.requireNonNullElse(least, "1GB")),
                terminal::note);
    }
}
