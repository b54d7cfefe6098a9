package dev.busbench.station.internal.results;

import dev.busbench.input.InputException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/** The tables, as a list of migrations. A released migration never changes: a change is one more. */
final class Schema {
    private Schema() {}

    private static List<List<String>> migrations(DatabaseEngine engine) {
        return List.of(List.of(
                """
            CREATE TABLE records (id TEXT PRIMARY KEY, serial TEXT NOT NULL, station TEXT NOT NULL,
              fixture TEXT NOT NULL, operator TEXT NOT NULL, profile TEXT NOT NULL, started TEXT NOT NULL,
              started_us BIGINT NOT NULL, finished TEXT, outcome TEXT NOT NULL, emulated INTEGER NOT NULL,
              causes TEXT NOT NULL, layout TEXT NOT NULL, figures %s)""".formatted(engine.bytes()),
                "CREATE INDEX records_by_serial ON records (serial)",
                "CREATE INDEX records_by_time ON records (emulated, started_us, id)",
                "CREATE TABLE documents (id TEXT PRIMARY KEY, head TEXT NOT NULL, whole TEXT NOT NULL)",
                "CREATE TABLE layouts (id TEXT PRIMARY KEY, layout TEXT NOT NULL)",
                "CREATE TABLE outbox (ticket TEXT PRIMARY KEY, id TEXT NOT NULL)",
                "CREATE VIEW measurements AS " + engine.measurements()));
    }

    static int latest(DatabaseEngine engine) {
        return migrations(engine).size();
    }

    /** How many migrations a database has had. One from a later release is refused. */
    static int version(DatabaseEngine engine, Connection connection) throws SQLException {
        try (ResultSet tables =
                connection.getMetaData().getTables(null, connection.getSchema(), "busbench_schema", null)) {
            if (!tables.next()) {
                return 0;
            }
        }
        long version = Sql.number(connection, "SELECT max(version) FROM busbench_schema");
        if (version > latest(engine)) {
            throw new InputException(engine.name() + ": database format " + version + " needs a later busbench");
        }
        return (int) version;
    }

    /** Brings a database up to date, in one transaction. After a failure the caller closes the connection. */
    static void migrate(DatabaseEngine engine, Connection connection) throws SQLException {
        List<List<String>> migrations = migrations(engine);
        Sql.execute(connection, engine.begin());
        Sql.execute(connection, engine.lock());
        int version = version(engine, connection);
        if (version == 0) {
            Sql.execute(connection, "CREATE TABLE IF NOT EXISTS busbench_schema (version INTEGER PRIMARY KEY)");
        }
        for (int done = version; done < migrations.size(); done++) {
            for (String statement : migrations.get(done)) {
                Sql.execute(connection, statement);
            }
            Sql.execute(connection, "INSERT INTO busbench_schema VALUES (?)", done + 1);
        }
        Sql.execute(connection, "COMMIT");
    }
}
