package dev.busbench.station.internal.results;

import dev.busbench.bench.BenchException;
import dev.busbench.dut.internal.Ledger;
import dev.busbench.input.InputException;
import dev.busbench.run.internal.ThrownFacts;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Stores in a local file, and forwards to a server in the background. A ticket leaves the outbox only after the server
 * has committed, and the server takes the same record any number of times, so each arrives exactly once.
 */
final class ForwardingResults implements Results {
    private static final int BATCH = 100;
    private static final long RETRY_MILLIS = 1000;
    private static final long CLOSE_MILLIS = 5000;
    private static final Comparator<BoardRecord> BY_TIME = Comparator.comparing(
                    (BoardRecord record) -> Instant.parse(record.started()))
            .thenComparing(BoardRecord::id);

    private final SqlResults local;
    private final SqlResults server;
    private final Semaphore work = new Semaphore(0);
    private final Thread forwarder = new Thread(this::forward, "busbench-forwarder");

    /** Why a record cannot be sent, by its id. It waits for the next start, and holds up no other. */
    private final Map<String, String> refused = new ConcurrentHashMap<>();

    private volatile String outage = "";
    private volatile boolean closing;

    private ForwardingResults(SqlResults local, SqlResults server) {
        this.local = local;
        this.server = server;
    }

    static Results start(SqlResults local, SqlResults server) {
        try {
            server.connected();
        } catch (BenchException ignored) {
            // The server is down, which stops no station. A refused login is an InputException, and does.
        }
        ForwardingResults results = new ForwardingResults(local.connected(), server);
        results.forwarder.setDaemon(true);
        results.forwarder.start();
        return results;
    }

    private void forward() {
        try (server;
                local) {
            boolean last = false;
            while (!last) {
                last = closing;
                sendAll();
                if (!closing && work.tryAcquire(RETRY_MILLIS, TimeUnit.MILLISECONDS)) {
                    work.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void sendAll() {
        try {
            NavigableMap<String, String> tickets = ticketsAfter("");
            while (!tickets.isEmpty()) {
                send(tickets);
                tickets = ticketsAfter(tickets.lastKey());
            }
            outage = "";
        } catch (RuntimeException e) {
            // The tickets stay for the next try.
            outage = ThrownFacts.message(e);
        }
    }

    /** A batch of tickets, each with the id of its record. */
    private NavigableMap<String, String> ticketsAfter(String ticket) {
        NavigableMap<String, String> tickets = new TreeMap<>();
        local.read(connection -> Sql.each(
                connection,
                "SELECT ticket, id FROM outbox WHERE ticket > ? ORDER BY ticket LIMIT ?",
                List.of(ticket, BATCH),
                row -> tickets.put(row.getString(1), row.getString(2))));
        return tickets;
    }

    private void send(Map<String, String> tickets) {
        // A transaction each, so that stations never wait for each other's rows in a circle.
        tickets.values().stream()
                .distinct()
                .filter(id -> !refused.containsKey(id))
                .forEach(this::send);
        List<String> sent = tickets.keySet().stream()
                .filter(ticket -> !refused.containsKey(tickets.get(ticket)))
                .toList();
        if (!sent.isEmpty()) {
            local.write(connection -> {
                for (String ticket : sent) {
                    Sql.execute(connection, "DELETE FROM outbox WHERE ticket = ?", ticket);
                }
            });
        }
    }

    private void send(String id) {
        server.connected();
        try {
            local.find(id).ifPresent(server::finish);
        } catch (InputException damaged) {
            refused.put(id, ThrownFacts.message(damaged));
        } catch (BenchException e) {
            if (!(e.getCause() instanceof SQLException cause && PostgresServer.refusesTheRecord(cause))) {
                throw e;
            }
            refused.put(id, ThrownFacts.message(e));
        }
    }

    @Override
    public void begin(BoardRecord record) {
        finish(record);
    }

    @Override
    public void finish(BoardRecord record) {
        local.finish(record);
        work.release();
    }

    @Override
    public List<BoardRecord> list(Query query, int limit) {
        return fromBoth(results -> results.list(query, limit))
                .sorted(BY_TIME.reversed())
                .limit(Math.max(0, limit))
                .toList();
    }

    @Override
    public List<BoardRecord> history(String serial) {
        return fromBoth(results -> results.history(serial)).sorted(BY_TIME).toList();
    }

    private Stream<BoardRecord> fromBoth(Function<Results, List<BoardRecord>> question) {
        Map<String, BoardRecord> found = new HashMap<>();
        try {
            question.apply(server).forEach(record -> found.put(record.id(), record));
        } catch (BenchException | InputException ignored) {
            // While the server is down, a station still shows its own boards.
        }
        question.apply(local).forEach(record -> found.put(record.id(), record));
        return found.values().stream();
    }

    @Override
    public BoardHistory attempts(String serial, boolean emulated) {
        Optional<BoardHistory> shared = Optional.empty();
        if (outage.isEmpty()) {
            FutureTask<BoardHistory> question = new FutureTask<>(() -> server.attempts(serial, emulated));
            Thread asker = new Thread(question, "busbench-history");
            asker.setDaemon(true);
            asker.start();
            try {
                shared = Optional.of(question.get(CLOSE_MILLIS, TimeUnit.MILLISECONDS));
            } catch (ExecutionException | TimeoutException e) {
                // The history then says that it is not whole.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        Map<String, BoardHistory.Entry> found = new HashMap<>();
        Stream.concat(shared.stream(), Stream.of(local.attempts(serial, emulated)))
                .flatMap(history -> history.entries().stream())
                .forEach(entry -> found.put(entry.id(), entry));
        return new BoardHistory(
                found.values().stream()
                        .sorted(Comparator.comparing(BoardHistory.Entry::started)
                                .thenComparing(BoardHistory.Entry::id))
                        .toList(),
                shared.isPresent());
    }

    @Override
    public Ledger ledger(BoardRecord board) {
        return server.ledger(board);
    }

    @Override
    public Optional<String> release(boolean emulated, String name, String value) {
        return server.release(emulated, name, value);
    }

    @Override
    public Optional<BoardRecord> find(String id) {
        return local.find(id).or(() -> server.find(id));
    }

    @Override
    public void export(Query query, Consumer<BoardRecord> records) {
        server.export(query, records);
    }

    @Override
    public Stats stats(Query query) {
        return server.stats(query);
    }

    @Override
    public Backlog backlog() {
        String cause = outage;
        return new Backlog(
                local.backlog().records(),
                cause.isEmpty() ? refused.values().stream().findAny().orElse("") : cause);
    }

    @Override
    public void close() {
        closing = true;
        work.release();
        try {
            forwarder.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
