package dev.busbench.station.internal.results;

import dev.busbench.bench.BenchException;
import dev.busbench.config.internal.Digests;
import dev.busbench.dut.Pool;
import dev.busbench.dut.internal.Ledger;
import dev.busbench.input.Names;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Unique facts and drawn values. A primary key decides who has one, so two stations cannot both. */
record SqlLedger(SqlResults database, BoardRecord board) implements Ledger {
    private static final int LONGEST_TOKEN = 200;

    /** A value as it is indexed. */
    static String token(String value) {
        String token = Pool.token(value);
        return token.length() > LONGEST_TOKEN ? Digests.ofText(token) : token;
    }

    /** A fact's name as it is indexed. */
    static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ");
    }

    @Override
    public Optional<String> claim(String name, String value) {
        List<String> objections = new ArrayList<>();
        int emulated = board.emulated() ? 1 : 0;
        database.share("check that the " + name + " is unique", connection -> {
            objections.clear();
            Optional<String> owner = owner(connection, emulated, name, value);
            Optional<String> other = Sql.text(
                    connection,
                    "SELECT value FROM claims WHERE serial = ? AND name = ? AND emulated = ? AND token <> ?",
                    board.serial(),
                    key(name),
                    emulated,
                    token(value));
            while (owner.isEmpty() && other.isEmpty()) {
                Sql.execute(
                        connection,
                        "INSERT INTO claims (token, name, emulated, value, serial, record_id) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        token(value),
                        key(name),
                        emulated,
                        value,
                        board.serial(),
                        board.id());
                owner = owner(connection, emulated, name, value);
            }
            owner.filter(serial -> !serial.equals(board.serial()))
                    .map(serial -> "the " + name + " " + Names.quote(value) + " belongs to the board "
                            + Names.quote(serial) + "; is that one still in the fixture?")
                    .or(() -> other.map(earlier ->
                            "the board " + Names.quote(board.serial()) + " has the " + name + " " + Names.quote(earlier)
                                    + ", and this one has " + Names.quote(value) + "; do two boards have one label?"))
                    .ifPresent(objections::add);
        });
        return objections.stream().findFirst();
    }

    private static Optional<String> owner(Connection connection, int emulated, String name, String value)
            throws SQLException {
        return Sql.text(
                connection,
                "SELECT serial FROM claims WHERE token = ? AND name = ? AND emulated = ?",
                token(value),
                key(name),
                emulated);
    }

    static Optional<String> release(SqlResults database, boolean emulated, String name, String value) {
        List<String> owners = new ArrayList<>();
        database.share("release the " + name, connection -> {
            owner(connection, emulated ? 1 : 0, name, value).ifPresent(owners::add);
            Sql.execute(
                    connection,
                    "DELETE FROM claims WHERE token = ? AND name = ? AND emulated = ?",
                    token(value),
                    key(name),
                    emulated ? 1 : 0);
        });
        return owners.stream().findFirst();
    }

    /** Values are known by themselves and not by their pool, so that one that is renamed or overlaps another repeats none. Emulated boards share them, as a real board beside a simulated meter counts as one. */
    @Override
    public String draw(String name, Pool pool) {
        List<String> drawn = new ArrayList<>();
        int emulated = board.emulated() ? 1 : 0;
        String first = Pool.token(pool.first());
        database.share("draw the " + name, connection -> {
            drawn.clear();
            Optional<String> next = pool.after(Sql.text(
                            connection,
                            "SELECT token FROM draws WHERE token BETWEEN ? AND ? AND length(token) = ? ORDER BY token DESC LIMIT 1",
                            first,
                            Pool.token(pool.last()),
                            first.length())
                    .orElse(""));
            while (next.isPresent()
                    && Sql.execute(
                                    connection,
                                    "INSERT INTO draws (emulated, token, name, value, serial, record_id) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                                    emulated,
                                    Pool.token(next.get()),
                                    key(name),
                                    next.get(),
                                    board.serial(),
                                    board.id())
                            == 0) {
                next = pool.after(Pool.token(next.get()));
            }
            next.ifPresent(drawn::add);
        });
        return drawn.stream()
                .findFirst()
                .orElseThrow(
                        () -> new BenchException("there is no " + name + " left: the pool " + pool + " is used up"));
    }
}
