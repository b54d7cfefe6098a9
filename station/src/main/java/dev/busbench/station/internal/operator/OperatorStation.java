package dev.busbench.station.internal.operator;

import dev.busbench.bench.BenchProvider;
import dev.busbench.input.InputException;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.station.internal.acceptance.BoardRefusedException;
import dev.busbench.station.internal.acceptance.BoardTester;
import dev.busbench.station.internal.acceptance.Fixture;
import dev.busbench.station.internal.acceptance.StationContext;
import dev.busbench.station.internal.after.AfterAction;
import dev.busbench.station.internal.results.Backlog;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.storage.DiskWatch;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The fixtures and the boards in them. Each board is tested on a thread of its own. */
public final class OperatorStation implements AutoCloseable {
    /** Enough for a teardown, or the last reports, on a slow machine. */
    private static final long PATIENCE_SECONDS = 120;

    private final StationContext context;
    private final List<FixtureSlot> slots;
    private final Desk desk;
    private final Map<Integer, Attempt> attempts = new HashMap<>();
    private final List<AfterQueue> afters;
    private final ClassLoader suites = Thread.currentThread().getContextClassLoader();
    private final ExecutorService boards = Executors.newCachedThreadPool(this::thread);
    /** One at a time, since a report takes CPU from the boards under test. */
    private final ExecutorService reports = Executors.newSingleThreadExecutor(this::thread);

    private CompletableFuture<Backlog> counting = CompletableFuture.completedFuture(Backlog.NONE);
    private Backlog unsent = Backlog.NONE;
    private boolean closing;

    /** A station with every fixture empty. */
    public OperatorStation(StationContext context, List<FixtureSlot> slots, Desk desk) {
        this.context = context;
        this.slots = List.copyOf(slots);
        this.desk = desk;
        this.afters = slots.stream()
                .map(slot -> new AfterQueue(Executors.newSingleThreadExecutor(this::thread), desk.log()))
                .toList();
    }

    private Thread thread(Runnable work) {
        Thread thread = new Thread(work, "busbench station");
        thread.setDaemon(true);
        thread.setContextClassLoader(suites);
        return thread;
    }

    synchronized void start(int fixture, String scanned) {
        if (closing) {
            throw new RefusedException(RefusedException.CONFLICT, "The station is stopping.");
        }
        AfterQueue after = after(fixture);
        Optional<String> badge = desk.signIn().offer(scanned);
        if (badge.isPresent()) {
            desk.log().accept("signed in: " + badge.get());
            return;
        }
        Attempt before = attempts.get(fixture);
        if (before != null && before.isBusy()) {
            throw RefusedException.notStarted(
                    scanned, "fixture " + (fixture + 1) + " is still testing " + before.serial() + ".", before.id());
        }
        // Even if the scan is refused, the last verdict must not be taken for the new board's.
        attempts.remove(fixture);
        after.turnTo("");
        String serial = admit(scanned);
        Attempt attempt = new Attempt(serial, desk.signIn().operatorFor(serial));
        attempts.put(fixture, attempt);
        afters.forEach(other -> other.retire(serial));
        after.turnTo(attempt.id());
        boards.execute(() -> test(slots.get(fixture), attempt, after));
    }

    AfterQueue after(int fixture) {
        if (fixture < 0 || fixture >= slots.size()) {
            throw new RefusedException(RefusedException.NOT_FOUND, "There is no such fixture.");
        }
        return afters.get(fixture);
    }

    Desk desk() {
        return desk;
    }

    private String admit(String scanned) {
        String serial;
        try {
            serial = desk.serials().apply(scanned);
        } catch (InputException e) {
            RefusedException refusal =
                    new RefusedException(RefusedException.BAD_REQUEST, "Not started: " + e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
        attempts.forEach((fixture, other) -> {
            if (other.isBusy() && other.serial().equalsIgnoreCase(serial)) {
                throw RefusedException.notStarted(
                        serial, "it is already under test in fixture " + (fixture + 1) + ".", other.id());
            }
        });
        return serial;
    }

    private void test(FixtureSlot slot, Attempt attempt, AfterQueue after) {
        try {
            testAndStore(slot, attempt, after);
        } catch (BoardRefusedException e) {
            attempt.refuse("Not started: " + e.getMessage() + ".");
            desk.log().accept(slot.name() + ": not started: " + e.getMessage());
        } catch (RuntimeException | Error e) {
            // Whatever broke, the fixture must not say TESTING for ever.
            if (attempt.isBusy()) {
                attempt.end(Outcome.ERROR, "The board was not judged.\n" + ThrownFacts.message(e));
            }
            desk.log().accept(slot.name() + ": " + attempt.serial() + ": " + ThrownFacts.message(e));
        }
    }

    private void testAndStore(FixtureSlot slot, Attempt attempt, AfterQueue after) {
        Fixture fixture;
        Optional<AfterAction> action;
        try {
            fixture = slot.open(attempt.serial());
            action = desk.after().apply(fixture.benches());
        } catch (RuntimeException e) {
            // With no bench file that can be trusted, there is no after command either.
            BoardTester standIn = new BoardTester(context, slot.atStart());
            show(standIn, standIn.giveUp(attempt.serial(), attempt.operator(), e), attempt);
            return;
        }
        BoardTester tester = new BoardTester(context, fixture);
        attempt.follow(tester);
        BoardRecord record = tester.test(attempt.serial(), attempt.operator());
        action.filter(found -> tester.isStored() && found.appliesTo(record))
                .ifPresent(found -> after.run(attempt.id(), found, record));
        show(tester, record, attempt);
    }

    private void show(BoardTester tester, BoardRecord record, Attempt attempt) {
        attempt.link("certificate", RecordPages.certificateLink(record));
        boolean keepsReport = context.keep().covers(record.outcome());
        if (!keepsReport) {
            attempt.link("report", RecordPages.reportLink(record));
        }
        attempt.end(record.outcome(), VerdictCaption.of(record));
        desk.log().accept(record.fixture() + ": " + record.serial() + ": " + record.outcome());
        if (keepsReport) {
            reports.execute(() -> report(tester, record, attempt));
        }
    }

    private void report(BoardTester tester, BoardRecord record, Attempt attempt) {
        try {
            tester.writeReport();
            attempt.link("report", RecordPages.reportLink(record));
        } catch (RuntimeException e) {
            attempt.note("no report: " + ThrownFacts.message(e));
            desk.log().accept(record.serial() + ": no report: " + ThrownFacts.message(e));
        }
    }

    synchronized Attempt attempt(int fixture) {
        Attempt attempt = attempts.get(fixture);
        if (attempt == null) {
            throw new RefusedException(RefusedException.CONFLICT, "There is no board in that fixture.");
        }
        return attempt;
    }

    synchronized View view() {
        List<FixtureView> fixtures = new ArrayList<>();
        Map<String, String> yields = new LinkedHashMap<>();
        for (FixtureSlot slot : slots) {
            Attempt attempt = attempts.get(fixtures.size());
            fixtures.add(attempt == null ? FixtureView.idle(slot) : attempt.view(slot));
            yields.put(slot.emulated() ? "Yield of emulated boards" : "Yield", RecordPages.yieldLink(slot.emulated()));
        }
        return new View(
                desk.notice(),
                unsent().describe(),
                desk.disk().warning(),
                desk.signIn().shown(),
                yields,
                fixtures,
                afters.stream().map(AfterQueue::shown).toList());
    }

    /** The last count, so that a busy database never holds up the page or an abort. */
    private Backlog unsent() {
        if (counting.isDone() && !closing) {
            unsent = counting.exceptionally(failure -> unsent).join();
            counting = CompletableFuture.supplyAsync(context.results()::backlog, boards);
        }
        return unsent;
    }

    /** Aborts the boards under test, and waits until they are safe and stored and the reports are written. */
    @Override
    public void close() {
        List<Attempt> last;
        synchronized (this) {
            closing = true;
            last = List.copyOf(attempts.values());
        }
        last.forEach(Attempt::abort);
        drain(boards);
        afters.forEach(after -> drain(after.thread()));
        drain(reports);
    }

    private static void drain(ExecutorService threads) {
        threads.shutdown();
        try {
            threads.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * The operator's side of a station.
     *
     * @param serials turns a scan into a serial number, or throws {@link InputException}
     * @param notice a line that the page always shows, or nothing
     * @param log takes a line for each board
     * @param after gives a bench's after command, if it has one
     */
    public record Desk(
            SignIn signIn,
            UnaryOperator<String> serials,
            String notice,
            Consumer<String> log,
            DiskWatch disk,
            Function<BenchProvider, Optional<AfterAction>> after) {}

    /** All that the page shows. */
    record View(
            String notice,
            String unsent,
            String disk,
            SignIn.Shown signIn,
            Map<String, String> yields,
            List<FixtureView> fixtures,
            List<AfterQueue.Shown> afters) {}
}
