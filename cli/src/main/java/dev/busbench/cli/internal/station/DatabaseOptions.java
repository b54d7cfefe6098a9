package dev.busbench.cli.internal.station;

import dev.busbench.bench.BenchException;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.station.internal.results.Backlog;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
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

    /** Opens the database to store in. Records for a server wait in the current folder. */
    public Results open() {
        return Databases.open(Objects.requireNonNullElse(name, DEFAULT), Path.of(""));
    }

    /** Says what a closed database left unsent, since a mistyped server looks just like one that is down. */
    public static void noteBacklog(Results results, Terminal terminal) {
        try {
            Backlog backlog = results.backlog();
            if (backlog.records() > 0) {
                terminal.note(Names.printable(backlog.describe()));
                terminal.note("the next 'station' or 'run --serial' in this folder with this --db sends what waits");
            }
        } catch (BenchException | InputException e) {
            terminal.note(ThrownFacts.message(e));
        }
    }

    /** Where on this computer records are stored: the file, or the current folder for those on their way to a server. */
    Path place() {
        String file = Objects.requireNonNullElse(name, DEFAULT);
        return file.contains("://") || file.startsWith("jdbc:") ? Path.of("") : Path.of(file);
    }

    /** Opens the database to ask it, and makes no file. */
    public Results openExisting() {
        return Databases.openExisting(Objects.requireNonNullElse(name, DEFAULT));
    }
}
