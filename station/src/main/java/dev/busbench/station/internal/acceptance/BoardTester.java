package dev.busbench.station.internal.acceptance;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.dut.internal.BoardIdentity;
import dev.busbench.profile.Profile;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.run.internal.Asker;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Failures;
import dev.busbench.station.internal.storage.BoardFolder;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tests one board, and gives its verdict only once that is stored. Testers share nothing but the {@link StationContext}. */
public final class BoardTester {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("uuuu-MM-dd", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final String KEEPING = "keeping the board's record";

    private final StationContext context;
    private final Fixture fixture;
    private final Set<String> measured = ConcurrentHashMap.newKeySet();

    private final List<TestRecord> finished = new ArrayList<>();
    private volatile @Nullable BoardFolder report;
    private volatile boolean isStored;
    private volatile @Nullable BoardRecord running;
    private volatile BoardIdentity identity = BoardIdentity.of(Optional.empty());
    private Consumer<String> warnings = text -> {};
    private volatile @Nullable BoardRecord result;

    public BoardTester(StationContext context, Fixture fixture) {
        this.context = context;
        this.fixture = fixture;

        fixture.runner().limits((name, own) -> {
            measured.add(name);
            return context.limits().limitsOf(name, own);
        });
        listen(new BenchListener() {
            @Override
            public void testFinished(TestRecord test) {
                finished(test);
            }
        });
    }

    /** Adds a listener to the tests and their steps. */
    public BoardTester listen(BenchListener listener) {
        fixture.runner().listen(listener);
        return this;
    }

    /** Sets who answers the tests' questions. */
    public BoardTester ask(Asker asker) {
        fixture.runner().ask(asker);
        return this;
    }

    /** Stops the run and reaches the safe state; {@link #test} then returns an aborted record. Any thread may call it. */
    public void abort() {
        fixture.runner().abort();
    }

    /** Sets who hears what the operator should know of the board, before its tests begin. */
    public BoardTester warn(Consumer<String> operator) {
        warnings = operator;
        return this;
    }

    /**
     * Tests the board and stores its record. If anything cannot be stored, the outcome is a bench error.
     *
     * @throws BoardRefusedException if the retest policy does not let it be tested
     */
    public BoardRecord test(String serial, String operator) {
        RetestPolicy.Admission admission;
        try {
            admission = context.retests()
                    .admit(
                            serial,
                            tests(),
                            context.results().attempts(serial, fixture.benches().isEmulated()));
        } catch (BoardRefusedException e) {
            fixture.benches().close();
            throw e;
        } catch (RuntimeException e) {
            return attempt(begin(serial, operator, fixture.hashes(), 0), (empty, folder) -> broken(empty, KEEPING, e));
        }
        if (!admission.warnings().isEmpty()) {
            warnings.accept(String.join("\n", admission.warnings()));
        }
        BoardRecord begun = begin(serial, operator, fixture.hashes(), admission.attempt());
        identity = new BoardIdentity(
                Optional.of(serial), admission.attempt(), context.results().ledger(begun));
        fixture.runner().board(identity);
        running = begun;
        return attempt(begun, this::run);
    }

    /** A failure is stored before anyone hears of it, so that killing the station does not undo it. */
    private void finished(TestRecord test) {
        finished.add(test);
        BoardRecord before = running;
        List<String> failures = identity.refusal().isPresent()
                ? List.of(Failures.WRONG_BOARD)
                : Failures.of(finished, fixture.runner().isBoardSilent());
        if (before != null && !failures.equals(before.failures())) {
            running = before.failing(failures);
            // If the database is still broken at the end, that is the outcome.
            tryOnceMore(() -> context.results().begin(before.failing(failures)));
        }
    }

    private String tests() {
        return fixture.options().profiles().stream().map(Profile::name).collect(Collectors.joining(", "));
    }

    /** Stores a bench error, for a board whose own fixture could not be made. This one gives only its name and profile. */
    public BoardRecord giveUp(String serial, String operator, Throwable cause) {
        return attempt(begin(serial, operator, Map.of(), 0), (empty, folder) -> broken(empty, "the bench", cause));
    }

    /** {@code work} is given a run with no test in it, and returns the run to store. */
    private BoardRecord attempt(BoardRecord begun, BiFunction<RunRecord, BoardFolder, RunRecord> work) {
        RunRecord run =
                RunRecord.of(fixture.options(), fixture.benches().name(), Instant.parse(begun.started()), List.of());
        try (BenchProvider unused = fixture.benches()) {
            context.results().begin(begun);
            BoardFolder folder = new BoardFolder(Path.of(begun.folder()), context.keep());
            report = folder;
            run = work.apply(run, folder);
        } catch (RuntimeException e) {
            run = broken(run, KEEPING, e);
        }
        BoardRecord stored = store(Objects.requireNonNullElse(running, begun), run);
        result = stored;
        return stored;
    }

    /** Whether the database has the record that {@link #test} returned. */
    public boolean isStored() {
        return isStored;
    }

    /**
     * Writes the report of the tested board, which is slow, and returns its page, unless the board keeps none. Any thread may call it, once.
     *
     * @throws BenchException if it cannot be written; the verdict stands
     */
    public Optional<Path> writeReport() {
        BoardFolder folder = report;
        BoardRecord board = result;
        RunRecord run = board == null ? null : board.run();
        if (folder == null || board == null || run == null) {
            throw new BenchException("there is no report, because the board was not tested");
        }
        return folder.writeReport(board.serial(), run);
    }

    private BoardRecord begin(String serial, String operator, Map<String, String> ofFixture, int attempt) {
        Instant started = now();
        String id = UUID.randomUUID().toString();
        String safe = serial.substring(0, Math.min(serial.length(), 40)).replaceAll("[^A-Za-z0-9-]", "_");
        Path folder = context.root()
                .resolve(DAY.format(started))
                .resolve(TIME.format(started) + "-" + safe + "-" + id.substring(0, 8));
        Map<String, String> hashes = new LinkedHashMap<>(ofFixture);
        context.limits().sha256().ifPresent(hash -> hashes.put("limits", hash));
        return new BoardRecord(
                BoardRecord.FORMAT_VERSION,
                id,
                serial,
                context.station(),
                fixture.name(),
                operator,
                tests(),
                started.toString(),
                null,
                Outcome.ABORTED,
                fixture.benches().isEmulated(),
                hashes,
                folder.toAbsolutePath().normalize().toString(),
                null,
                attempt,
                List.of());
    }

    private RunRecord run(RunRecord empty, BoardFolder folder) {
        listen(folder.steps());
        listen(new BenchListener() {
            @Override
            public void testJudged(Evidence judged) {
                folder.add(judged);
            }
        });
        try {
            return withUnusedLimits(fixture.runner().run(fixture.options()).asStrict());
        } catch (RuntimeException | Error e) {
            // JUnit passes on a lack of memory. The record must say what the operator is shown.
            return broken(empty, "the run as a whole", e);
        }
    }

    /** A limit that no test measured is a mistake in the file. A board that did not pass may never have reached it. */
    private RunRecord withUnusedLimits(RunRecord run) {
        List<String> unmatched =
                run.verdict() == Outcome.PASS ? context.limits().unmatched(measured) : List.of();
        return unmatched.isEmpty()
                ? run
                : run.and(TestRecord.ofRun("the limits file", Outcome.ERROR, String.join("\n", unmatched)));
    }

    private BoardRecord store(BoardRecord begun, RunRecord run) {
        try {
            return finish(begun, writeRecord(run));
        } catch (RuntimeException e) {
            RunRecord failed = broken(run, KEEPING, e);
            // Either place may still work, and neither may go on saying that the board passed.
            tryOnceMore(() -> writeRecord(failed));
            tryOnceMore(() -> finish(begun, failed));
            return begun.endedWith(failed, now());
        }
    }

    private static void tryOnceMore(Runnable storing) {
        try {
            storing.run();
        } catch (RuntimeException again) {
            // The outcome is a bench error already, and names the first cause.
        }
    }

    private RunRecord writeRecord(RunRecord run) {
        return Optional.ofNullable(report).map(folder -> folder.store(run)).orElse(run);
    }

    private BoardRecord finish(BoardRecord begun, RunRecord run) {
        BoardRecord ended = begun.endedWith(run, now());
        context.results().finish(ended);
        isStored = true;
        return ended;
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    private static RunRecord broken(RunRecord run, String what, Throwable cause) {
        return run.and(TestRecord.ofRun(what, Outcome.ERROR, ThrownFacts.message(cause)));
    }
}
