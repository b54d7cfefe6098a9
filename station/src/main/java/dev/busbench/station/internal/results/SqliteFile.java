package dev.busbench.station.internal.results;

import dev.busbench.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.LockSupport;
import org.sqlite.SQLiteErrorCode;

/** A database in one file, which several processes may share. */
record SqliteFile(Path file) implements DatabaseEngine {
    private static final int BUSY_MILLIS = 30_000;
    private static final int RETRY_MILLIS = 20;

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public Connection connect() throws SQLException {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        try {
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        org.sqlite.SQLiteConfig config = new org.sqlite.SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        // As a URI, so that a question mark in the name starts no options.
        return config.createConnection("jdbc:sqlite:" + absolute.toUri());
    }

    @Override
    public void prepare(Connection connection) throws SQLException {
        if (Sql.number(connection, "SELECT count(*) > 0 AND sum(name = 'busbench_schema') = 0 FROM sqlite_master")
                != 0) {
            throw new InputException(file + ": not a busbench results database");
        }
        Sql.execute(connection, "PRAGMA synchronous = FULL");
        for (int waited = 0; ; waited += RETRY_MILLIS) {
            try {
                Sql.execute(connection, "PRAGMA journal_mode = WAL");
                return;
            } catch (SQLException e) {
                // SQLite does not wait by itself when two processes change the mode together.
                if (code(e) != SQLiteErrorCode.SQLITE_BUSY || waited > BUSY_MILLIS) {
                    throw e;
                }
                LockSupport.parkNanos(RETRY_MILLIS * 1_000_000L);
            }
        }
    }

    @Override
    public String begin() {
        return "BEGIN IMMEDIATE";
    }

    @Override
    public String lock() {
        return "SELECT 1"; // The transaction already holds the file's only write lock.
    }

    @Override
    public String bytes() {
        return "BLOB";
    }

    @Override
    public String token() {
        return "TEXT";
    }

    @Override
    public String measurements() {
        return """
            SELECT d.id AS record_id, t.value ->> 'name' AS test, m.value ->> 'name' AS name,
              m.value ->> 'value' AS value, m.value ->> 'unit' AS unit, m.value ->> 'low' AS low,
              m.value ->> 'high' AS high, m.value ->> 'verdict' AS verdict, m.value ->> 'marginal' AS marginal
            FROM documents d, json_each(d.whole, '$.run.tests') t, json_each(t.value, '$.measurements') m""";
    }

    @Override
    public boolean isBadInput(SQLException failure) {
        return switch (code(failure)) {
            case SQLITE_NOTADB, SQLITE_CORRUPT, SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_ERROR -> true;
            default -> false;
        };
    }

    private static SQLiteErrorCode code(SQLException failure) {
        return SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff);
    }
}
