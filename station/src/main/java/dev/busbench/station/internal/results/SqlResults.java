package dev.busbench.station.internal.results;

import dev.busbench.bench.BenchException;
import dev.busbench.dut.internal.Ledger;
import dev.busbench.input.InputException;
import dev.busbench.verdict.internal.Outcome;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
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
    void write(Sql.Step<Connection> work) {
        write("store the record", work);
    }

    /** The same, for work that a board waits for. A server may have restarted since the connection was last used. */
    synchronized void share(String what, Sql.Step<Connection> work) {
        if (writer != null && engine instanceof PostgresServer) {
            try {
                write(what, work);
                return;
            } catch (BenchException stale) {
                // If that was committed after all, a value is lost, and none is given twice.
            }
        }
        write(what, work);
    }

    private synchronized void write(String what, Sql.Step<Connection> work) {
        boolean committed = false;
        try {
            Connection connection = writer();
            Sql.execute(connection, engine.begin());
            work.accept(connection);
            Sql.execute(connection, "COMMIT");
            committed = true;
        } catch (SQLException | InputException e) {
            throw new BenchException(engine.name() + ": cannot " + what + ": " + e.getMessage(), e);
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
    public BoardHistory attempts(String serial, boolean emulated) {
        List<BoardHistory.Entry> entries = new ArrayList<>();
        share("read the board's history", connection -> {
            entries.clear();
            Sql.each(
                    connection,
                    // The sum keeps SQLite from taking the index that starts with that column.
                    "SELECT id, outcome, causes, finished, station, profile, started FROM records WHERE serial = ? AND emulated + 0 = ?"
                            + OLDEST_FIRST,
                    List.of(serial, emulated ? 1 : 0),
                    row -> entries.add(new BoardHistory.Entry(
                            row.getString(1),
                            row.getString(5),
                            row.getString(6),
                            Instant.parse(row.getString(7)),
                            Standing.of(outcome(row), failures(connection, row)))));
        });
        return new BoardHistory(entries, true);
    }

    private static Outcome outcome(ResultSet row) throws SQLException {
        return Outcome.valueOf(row.getString(2).toUpperCase(Locale.ROOT));
    }

    /** Of a row that starts with id, outcome, causes and finished. Earlier releases store no causes for a run that was cut short. */
    private List<String> failures(Connection connection, ResultSet row) throws SQLException {
        String causes = row.getString(3);
        if (causes.isEmpty() && outcome(row).isCutShort() && row.getString(4) != null) {
            return Sql.text(
                            connection,
                            "SELECT whole FROM documents WHERE id = ? AND head NOT LIKE '%\"failures\"%'",
                            row.getString(1))
                    .map(json ->
                            RecordRow.parse(engine, json, BoardRecord.class).failures())
                    .orElse(List.of());
        }
        return causes.lines().toList();
    }

    @Override
    public Ledger ledger(BoardRecord board) {
        return new SqlLedger(this, board);
    }

    @Override
    public Optional<String> release(boolean emulated, String name, String value) {
        return SqlLedger.release(this, emulated, name, value);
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
        String sql = "SELECT id, outcome, causes, finished, serial, layout, figures, started_us FROM records WHERE "
                + where(query, values) + OLDEST_FIRST;
        StatsCollector collector = new StatsCollector();
        read(connection -> Sql.each(connection, sql, values, row -> {
            collector.count(row.getString(5), outcome(row), failures(connection, row));
            String layout = row.getString(6);
            if (!collector.knows(layout)) {
                Sql.each(
                        connection,
                        "SELECT layout FROM layouts WHERE id = ?",
                        List.of(layout),
                        found -> collector.learn(
                                layout, RecordRow.parse(engine, found.getString(1), RecordRow.Layout.class)));
            }
            collector.measure(layout, row.getBytes(7), row.getLong(8) / 1000);
        }));
        return collector.stats();
    }

    private String where(Query query, List<Object> values) {
        Map<String, Optional<?>> terms = new LinkedHashMap<>();
        terms.put("emulated = ?", Optional.of(query.emulated() ? 1 : 0));
        terms.put("profile = ?", Optional.ofNullable(query.profile()));
        terms.put("station = ?", Optional.ofNullable(query.station()));
        terms.put("started_us >= ?", Optional.ofNullable(query.since()).map(RecordRow::micros));
        terms.put("started_us < ?", Optional.ofNullable(query.until()).map(RecordRow::micros));
        terms.values().removeIf(Optional::isEmpty);
        terms.values().forEach(value -> values.add(value.orElseThrow()));
        Query.FactFilter fact = query.fact();
        return String.join(" AND ", terms.keySet()) + (fact == null ? "" : " AND " + having(fact, values));
    }

    /** A run that was cut has no facts, but what it claimed or drew is known. */
    private String having(Query.FactFilter fact, List<Object> values) {
        boolean[] hasFacts = {false};
        read(connection -> hasFacts[0] = Schema.hasFacts(connection));
        if (!hasFacts[0]) {
            return "1 = 0";
        }
        String name = fact.name();
        List<String> selects = new ArrayList<>();
        for (String table : List.of("facts", "claims", "draws")) {
            selects.add("SELECT record_id FROM " + table + " WHERE token = ?" + (name == null ? "" : " AND name = ?"));
            values.add(SqlLedger.token(fact.value()));
            Optional.ofNullable(name).map(SqlLedger::key).ifPresent(values::add);
        }
        return "id IN (" + String.join(" UNION ", selects) + ")";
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
