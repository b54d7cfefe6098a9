package dev.busbench.station.internal.results;

import dev.busbench.input.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Opens the results database that a user names: a SQLite file, or a PostgreSQL server's JDBC URL. */
public final class Databases {
    private Databases() {}

    /**
     * Opens a database to store in, and makes it if need be. A server may be down.
     *
     * @param localFolder where records are kept on their way to a server
     * @throws InputException if it is corrupt, another program's or a later release's, or refuses the login
     */
    public static Results open(String fileOrJdbcUrl, Path localFolder) {
        if (!isUrl(fileOrJdbcUrl)) {
            return new SqlResults(new SqliteFile(file(fileOrJdbcUrl)), false).connected();
        }
        PostgresServer server = PostgresServer.of(fileOrJdbcUrl);
        SqliteFile local = new SqliteFile(localFolder.resolve("busbench-" + RecordRow.hash(server.name()) + ".db"));
        return ForwardingResults.start(new SqlResults(local, true), new SqlResults(server, false));
    }

    /** Opens a database to ask it. A missing file, or a server that is down, is an error and no empty answer. */
    public static Results openExisting(String fileOrJdbcUrl) {
        if (isUrl(fileOrJdbcUrl)) {
            return new SqlResults(PostgresServer.of(fileOrJdbcUrl), false).existing();
        }
        Path file = file(fileOrJdbcUrl);
        if (!Files.exists(file)) {
            throw new InputException(
                    file + ": no such database; 'run --serial' and 'station' make one, and --db names it");
        }
        return new SqlResults(new SqliteFile(file), false).existing();
    }

    private static boolean isUrl(String text) {
        return text.contains("://") || text.regionMatches(true, 0, "jdbc:", 0, 5);
    }

    private static Path file(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException("the database's name is no file name: " + e.getReason(), e);
        }
    }
}
