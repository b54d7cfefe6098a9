package dev.busbench.station.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.InputException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;

/** A PostgreSQL database. The URL's parameters are kept apart from it, so that no message or log quotes a password. */
final class PostgresServer implements DatabaseEngine {
    private static final Pattern ADDRESS = Pattern.compile("jdbc:postgresql://[\\w.:,\\[\\]-]+/[\\w.%-]+");

    private final String address;
    private final Properties properties = new Properties();

    private PostgresServer(String address) {
        this.address = address;
        properties.putAll(Map.of("connectTimeout", "3", "loginTimeout", "10", "socketTimeout", "60"));
        String password = System.getenv("PGPASSWORD");
        if (password != null) {
            properties.setProperty("password", password);
        }
    }

    static PostgresServer of(String url) {
        String[] parts = url.split("[?&]", -1);
        if (!ADDRESS.matcher(parts[0]).matches() || org.postgresql.Driver.parseURL(parts[0], null) == null) {
            throw malformed();
        }
        PostgresServer server = new PostgresServer(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            // After a wrong separator the password would be part of the user's name, which the server quotes.
            if (pair.length < 2 || pair[1].contains("password=")) {
                throw malformed();
            }
            try {
                server.properties.setProperty(pair[0], java.net.URLDecoder.decode(pair[1], UTF_8));
            } catch (IllegalArgumentException e) {
                throw malformed();
            }
        }
        return server;
    }

    /** Whether one record's content is at fault, such as text that the database's encoding lacks, or a user's constraint. */
    static boolean refusesTheRecord(SQLException failure) {
        return String.valueOf(failure.getSQLState()).matches("(22|23|54|P0).*");
    }

    private static InputException malformed() {
        return new InputException(
                "a database is a file, or a URL of the form jdbc:postgresql://HOST:PORT/NAME?user=USER&password=PASSWORD");
    }

    @Override
    public String name() {
        return address;
    }

    @Override
    public Connection connect() throws SQLException {
        return Objects.requireNonNull(new org.postgresql.Driver().connect(address, properties));
    }

    @Override
    public void prepare(Connection connection) throws SQLException {
        // A record leaves the outbox on commit, so a commit must be on the server's disk.
        Sql.execute(connection, "SET synchronous_commit = on");
    }

    @Override
    public String begin() {
        return "BEGIN";
    }

    @Override
    public String lock() {
        return "SELECT pg_advisory_xact_lock(hashtext('busbench_schema'))";
    }

    @Override
    public String bytes() {
        return "BYTEA";
    }

    @Override
    public String token() {
        return "TEXT COLLATE \"C\"";
    }

    @Override
    public String measurements() {
        // PostgreSQL's JSON functions refuse NUL and unpaired surrogates.
        return """
            SELECT d.id AS record_id, t ->> 'name' AS test, m ->> 'name' AS name,
              (m ->> 'value')::float8 AS value, m ->> 'unit' AS unit, (m ->> 'low')::float8 AS low,
              (m ->> 'high')::float8 AS high, m ->> 'verdict' AS verdict, (m ->> 'marginal')::boolean::int AS marginal
            FROM documents d,
              json_array_elements(regexp_replace(d.whole, '(?<=\\\\u)(0000|D[89A-F][0-9A-F]{2})', 'FFFD', 'g')::json
                -> 'run' -> 'tests') t,
              json_array_elements(t -> 'measurements') m""";
    }

    @Override
    public boolean isBadInput(SQLException failure) {
        // A refused login, no password, no such database or schema, no permission, or another program's tables.
        return String.valueOf(failure.getSQLState()).matches("(28|3D|3F|42).*|08004");
    }
}
