package dev.busbench.cli.internal;

import dev.busbench.reports.internal.results.Databases;
import dev.busbench.reports.internal.results.Results;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the results database. */
public final class DatabaseOptions {
    private static final String DEFAULT = "busbench.db";

    @Option(
            names = "--db",
            paramLabel = "FILE|URL",
            description = "The results database: a SQLite file or a PostgreSQL JDBC URL. Default: busbench.db.")
    private @Nullable String name;

    /** Whether the option was given. */
    public boolean isGiven() {
        return name != null;
    }

    /** Opens the database to store in. Records for a server wait in the current folder. */
    public Results open() {
        return Databases.open(Objects.requireNonNullElse(name, DEFAULT), Path.of(""));
    }

    /** Opens the database to ask it, and makes no file. */
    public Results openExisting() {
        return Databases.openExisting(Objects.requireNonNullElse(name, DEFAULT));
    }
}
