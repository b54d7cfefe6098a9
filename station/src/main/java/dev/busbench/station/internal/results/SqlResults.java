package dev.busbench.station.internal.results;

import dev.busbench.bench.BenchException;
import dev.busbench.input.InputException;
import dev.busbench.verdict.internal.Outcome;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Results in one database. Each question gets a connection of its own, so that a slow one holds up no verdict. */
final class SqlResults implements Results {
    private static final String JOINED = " FROM records JOIN documents USING (id) WHERE ";
    private static final String OLDEST_FIRST = " ORDER BY started_us, id";

    private final DatabaseEngine engine;
    private final boolean queues;
    private @Nullable Connection writer;

    /** With {@code queues}, each change also leaves a ticket in the outbox, in the same transaction. */
    SqlResults(DatabaseEngine engine, boolean queues) {
        this.engine = engine;
        this.queues = queues;
    }

    /** Connects and migrates now, so that a problem shows before a board is tested. */
    synchronized SqlResults connected() {
        try {
            writer();
            return this;
        } catch (SQLException e) {
            throw failure("cannot open the database", e);
        }
    }

    /** Checks that the database is busbench's. Nothing is written to it, unless an earlier release made it. */
    SqlResults existing() {
        long[] version = {0};
        read(connection -> version[0] = Schema.version(engine, connection));
        if (version[0] == 0) {
            throw new InputException(
                    engine.name() + ": not a busbench results database; 'run --serial' and 'station' make one");
        }
        return version[0] < Schema.latest(engine) ? connected() : this;
    }

    private Connection writer() throws SQLException {
        Connection connection = writer;
        if (connection == null) {
            connection = engine.connect();
            writer = connection;
            try {
                engine.prepare(connection);
                Schema.migrate(engine, connection);
            } catch (SQLException | InputException e) {
                close();
                throw e;
            }
        }
        return connection;
    }

    /** Does all of the work durably, or none of it. */
    synchronized void write(Sql.Step<Connection> work) {
        boolean committed = false;
        try {
            Connection connection = writer();
            Sql.execute(connection, engine.begin());
            work.accept(connection);
            Sql.execute(connection, "COMMIT");
            committed = true;
        } catch (SQLException | InputException e) {
            throw new BenchException(engine.name() + ": cannot store the record: " + e.getMessage(), e);
        } finally {
            if (!committed) {
                close(); // This rolls back, and the next write connects afresh.
            }
        }
    }

    void read(Sql.Step<Connection> work) {
        try (Connection connection = engine.connect()) {
            connection.setAutoCommit(false); // Only in a transaction does PostgreSQL hand over rows in parts.
            work.accept(connection);
        } catch (SQLException e) {
            throw failure("cannot read the database", e);
        }
    }

    private RuntimeException failure(String what, SQLException cause) {
        String message = engine.name() + ": " + what + ": " + cause.getMessage();
        return engine.isBadInput(cause) ? new InputException(message, cause) : new BenchException(message, cause);
    }

    @Override
    public void begin(BoardRecord record) {
        finish(record);
    }

    @Override
    public void finish(BoardRecord record) {
        RecordRow row = new RecordRow(record);
        write(connection -> {
            row.write(connection);
            if (queues) {
                Sql.execute(
                        connection,
                        "INSERT INTO outbox (ticket, id) VALUES (?, ?)",
                        UUID.randomUUID().toString(),
                        record.id());
            }
        });
    }

    @Override
    public List<BoardRecord> list(Query query, int limit) {
        List<Object> values = new ArrayList<>();
        String where = where(query, values);
        values.add(Math.max(0, limit));
        return select("SELECT head" + JOINED + where + " ORDER BY started_us DESC, id DESC LIMIT ?", values);
    }

    @Override
    public List<BoardRecord> history(String serial) {
        return select("SELECT whole" + JOINED + "serial = ?" + OLDEST_FIRST, List.of(serial));
    }

    @Override
    public Optional<BoardRecord> find(String id) {
        return select("SELECT whole FROM documents WHERE id = ?", List.of(id)).stream()
                .findFirst();
    }

    @Override
    public void export(Query query, Consumer<BoardRecord> records) {
        List<Object> values = new ArrayList<>();
        each("SELECT whole" + JOINED + where(query, values) + OLDEST_FIRST, values, records);
    }

    private List<BoardRecord> select(String sql, List<?> values) {
        List<BoardRecord> found = new ArrayList<>();
        each(sql, values, found::add);
        return found;
    }

    private void each(String sql, List<?> values, Consumer<BoardRecord> records) {
        read(connection -> Sql.each(
                connection,
                sql,
                values,
                row -> records.accept(RecordRow.parse(engine, row.getString(1), BoardRecord.class))));
    }

    @Override
    public Stats stats(Query query) {
        List<Object> values = new ArrayList<>();
        String sql = "SELECT serial, outcome, causes, layout, figures, started_us FROM records WHERE "
                + where(query, values) + OLDEST_FIRST;
        StatsCollector collector = new StatsCollector();
        read(connection -> Sql.each(connection, sql, values, row -> {
            collector.count(
                    row.getString(1), Outcome.valueOf(row.getString(2).toUpperCase(Locale.ROOT)), row.getString(3));
            String layout = row.getString(4);
            if (!collector.knows(layout)) {
                Sql.each(
                        connection,
                        "SELECT layout FROM layouts WHERE id = ?",
                        List.of(layout),
                        found -> collector.learn(
                                layout, RecordRow.parse(engine, found.getString(1), RecordRow.Layout.class)));
            }
            collector.measure(layout, row.getBytes(5), row.getLong(6) / 1000);
        }));
        return collector.stats();
    }

    private static String where(Query query, List<Object> values) {
        Map<String, Optional<?>> terms = new LinkedHashMap<>();
        terms.put("emulated = ?", Optional.of(query.emulated() ? 1 : 0));
        terms.put("profile = ?", Optional.ofNullable(query.profile()));
        terms.put("station = ?", Optional.ofNullable(query.station()));
        terms.put("started_us >= ?", Optional.ofNullable(query.since()).map(RecordRow::micros));
        terms.put("started_us < ?", Optional.ofNullable(query.until()).map(RecordRow::micros));
        terms.values().removeIf(Optional::isEmpty);
        terms.values().forEach(value -> values.add(value.orElseThrow()));
        return String.join(" AND ", terms.keySet());
    }

    @Override
    public Backlog backlog() {
        long[] count = {0};
        if (queues) {
            read(connection -> count[0] = Sql.number(connection, "SELECT count(DISTINCT id) FROM outbox"));
        }
        return new Backlog(count[0], "");
    }

    @Override
    public synchronized void close() {
        Connection connection = writer;
        writer = null;
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException ignored) {
            // What was committed is safe, and the rest was reported as not stored.
        }
    }
}
