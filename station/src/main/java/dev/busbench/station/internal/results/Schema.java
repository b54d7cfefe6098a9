package dev.busbench.station.internal.results;

import dev.busbench.input.InputException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/**
 * The tables, as lists of migrations. A released migration never changes: a change is one more. Those that only add a table
 * are counted apart, because a station refuses a database whose own version is later than it knows, and older stations
 * must be able to go on writing.
 */
final class Schema {
    private static final String VERSIONS = "busbench_schema";
    private static final String ADDITIONS = "busbench_additions";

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

    private static List<List<String>> additions(DatabaseEngine engine) {
        String owned =
                "emulated INTEGER NOT NULL, token %s NOT NULL, name TEXT NOT NULL, value TEXT NOT NULL, serial TEXT NOT NULL, record_id TEXT NOT NULL"
                        .formatted(engine.token());
        return List.of(List.of(
                "CREATE TABLE facts (token %s NOT NULL, name TEXT NOT NULL, record_id TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (token, name, record_id))"
                        .formatted(engine.token()),
                "CREATE TABLE claims (%s, PRIMARY KEY (token, name, emulated))".formatted(owned),
                "CREATE INDEX claims_by_serial ON claims (serial)",
                "CREATE TABLE draws (%s, PRIMARY KEY (token))".formatted(owned)));
    }

    /** Whether the database has the tables of facts. One that is only read is not given them. */
    static boolean hasFacts(Connection connection) throws SQLException {
        return count(connection, ADDITIONS) > 0;
    }

    private static long count(Connection connection, String table) throws SQLException {
        try (ResultSet tables = connection.getMetaData().getTables(null, connection.getSchema(), table, null)) {
            if (!tables.next()) {
                return 0;
            }
        }
        return Sql.number(connection, "SELECT max(version) FROM " + table);
    }

    static int latest(DatabaseEngine engine) {
        return migrations(engine).size();
    }

    /** How many migrations a database has had. One from a later release is refused. */
    static int version(DatabaseEngine engine, Connection connection) throws SQLException {
        long version = count(connection, VERSIONS);
        if (version > latest(engine)) {
            throw new InputException(engine.name() + ": database format " + version + " needs a later busbench");
        }
        return (int) version;
    }

    /** Brings a database up to date, in one transaction. After a failure the caller closes the connection. */
    static void migrate(DatabaseEngine engine, Connection connection) throws SQLException {

        Sql.execute(connection, engine.begin());
        Sql.execute(connection, engine.lock());
        apply(connection, VERSIONS, migrations(engine), version(engine, connection));
        apply(connection, ADDITIONS, additions(engine), (int) count(connection, ADDITIONS));
        Sql.execute(connection, "COMMIT");
    }

    private static void apply(Connection connection, String table, List<List<String>> migrations, int version)
            throws SQLException {
        if (version == 0) {
            Sql.execute(connection, "CREATE TABLE IF NOT EXISTS " + table + " (version INTEGER PRIMARY KEY)");
        }
        for (int done = version; done < migrations.size(); done++) {
            for (String statement : migrations.get(done)) {
                Sql.execute(connection, statement);
            }
            Sql.execute(connection, "INSERT INTO " + table + " VALUES (?)", done + 1);
        }
    }
}
