package dev.busbench.cli.internal.run;

import dev.busbench.bench.BenchException;
import dev.busbench.cli.internal.station.AfterLauncher;
import dev.busbench.cli.internal.station.DatabaseOptions;
import dev.busbench.cli.internal.station.StationOptions;
import dev.busbench.cli.internal.station.StorageOptions;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Keyboard;
import dev.busbench.cli.internal.terminal.Summary;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.run.internal.SignalGuard;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.station.internal.acceptance.BoardRefusedException;
import dev.busbench.station.internal.acceptance.BoardTester;
import dev.busbench.station.internal.acceptance.Fixture;
import dev.busbench.station.internal.acceptance.RetestPolicy;
import dev.busbench.station.internal.acceptance.StationContext;
import dev.busbench.station.internal.after.AfterAction;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Results;
import dev.busbench.station.internal.results.Standing;
import dev.busbench.station.internal.storage.DiskWatch;
import dev.busbench.station.internal.storage.Keep;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code run --serial}: the run is the test of one board, and is stored as its record. */
final class BoardOptions {
    @Option(
            names = "--serial",
            paramLabel = "SN",
            description =
                    "Tests the board with this serial number and stores its record. The value '-' asks for a scan.")
    private @Nullable String serial;

    @Mixin
    private StationOptions stationOptions;

    @Mixin
    private StorageOptions storage;

    @Mixin
    private DatabaseOptions database;

    boolean isGiven() {
        return serial != null;
    }

    /** Refuses options that would otherwise be passed over in silence. */
    void check(boolean databaseGiven) {
        if (serial == null && (stationOptions.isGiven() || databaseGiven)) {
            throw new InputException(
                    "--serial-pattern, --station, --operator, --limits, --max-attempts, --requires and --db need --serial");
        }
        if (serial == null && storage.isGiven()) {
            throw new InputException("--keep and --disk-warning need --serial");
        }
    }

    /** Tests the board, prints its verdict and returns the exit code. */
    int test(Fixture fixture, Path root, Terminal terminal, boolean json) throws InterruptedException {
        Keyboard keyboard = new Keyboard(terminal, System.in);
        LimitsFile limits = stationOptions.limits();
        Keep keep = storage.keep();
        RetestPolicy retests = stationOptions.retests();
        Optional<AfterAction> after = AfterLauncher.of(fixture.benches());
        try (DiskWatch disk = storage.watch(root, database, terminal)) {
            disk.look();
        }
        String typed = Objects.requireNonNull(serial);
        String board = stationOptions.serial(
                typed.equals("-") ? keyboard.prompt("Scan the serial number:").orElse("") : typed);
        Results results = database.open();
        SignalGuard guard = fixture.runner().abortOnSignal();
        try (guard;
                results) {
            BoardTester tester = new BoardTester(
                    new StationContext(stationOptions.station(), results, root, limits, keep, retests), fixture);
            BoardRecord record = tester.ask(keyboard)
                    .warn(text -> text.lines().map(Names::printable).forEach(terminal::note))
                    .listen(new RunProgress(terminal))
                    .test(board, stationOptions.operator());
            terminal.progress("board " + Names.printable(board) + (record.emulated() ? " (emulated): " : ": ")
                    + record.outcome());
            if (record.standing() == Standing.NO_ANSWER) {
                terminal.note("no answer at all: check that the board is seated");
            }
            Optional<String> failure = after.filter(action -> tester.isStored() && action.appliesTo(record))
                    .flatMap(action -> action.run(record));
            Path page = report(tester, record, terminal);
            new Summary(terminal, Objects.requireNonNull(record.run())).print(json, page);
            terminal.flush();
            failure.ifPresent(why -> terminal.error(
                    why + "\nThe verdict stands. 'busbench records after SN --bench FILE' tries again."));
            return ExitCode.of(record.outcome());
        } catch (BoardRefusedException e) {
            throw new InputException(Names.printable("not started: " + e.getMessage()), e);
        } finally {
            DatabaseOptions.noteBacklog(results, terminal);
        }
    }

    private static @Nullable Path report(BoardTester tester, BoardRecord record, Terminal terminal) {
        terminal.status("writing the report");
        try {
            Optional<Path> page = tester.writeReport();
            if (page.isEmpty()) {
                terminal.progress("no report is kept of a board that passed; 'busbench records report SN' makes one");
            }
            return page.orElse(null);
        } catch (BenchException e) {
            terminal.note(ThrownFacts.message(e));
            return Path.of(record.folder());
        } finally {
            terminal.status("");
        }
    }
}
