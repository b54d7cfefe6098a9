package dev.busbench.cli.internal.run;

import dev.busbench.bench.BenchException;
import dev.busbench.cli.internal.station.DatabaseOptions;
import dev.busbench.cli.internal.station.StationOptions;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Keyboard;
import dev.busbench.cli.internal.terminal.Summary;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.run.internal.SignalGuard;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.station.internal.acceptance.BoardTester;
import dev.busbench.station.internal.acceptance.Fixture;
import dev.busbench.station.internal.acceptance.StationContext;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Results;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code run --serial}: the run is the test of one board, and is stored as its record. */
final class BoardOptions {
    @Option(
            names = "--serial",
            paramLabel = "SN",
            description = "Tests the board with this serial number and stores its record; - asks for a scan.")
    private @Nullable String serial;

    @Mixin
    private StationOptions stationOptions;

    @Mixin
    private DatabaseOptions database;

    boolean isGiven() {
        return serial != null;
    }

    /** Refuses options that would otherwise be passed over in silence. */
    void check(boolean databaseGiven) {
        if (serial == null && (stationOptions.isGiven() || databaseGiven)) {
            throw new InputException("--serial-pattern, --station, --operator, --limits and --db need --serial");
        }
    }

    /** Tests the board, prints its verdict and returns the exit code. */
    int test(Fixture fixture, Path root, Terminal terminal, boolean json) throws InterruptedException {
        Keyboard keyboard = new Keyboard(terminal, System.in);
        LimitsFile limits = stationOptions.limits();
        String typed = Objects.requireNonNull(serial);
        String board = stationOptions.serial(
                typed.equals("-") ? keyboard.prompt("Scan the serial number:").orElse("") : typed);
        Results results = database.open();
        SignalGuard guard = fixture.runner().abortOnSignal();
        try (guard;
                results) {
            BoardTester tester =
                    new BoardTester(new StationContext(stationOptions.station(), results, root, limits), fixture);
            BoardRecord record =
                    tester.ask(keyboard).listen(new RunProgress(terminal)).test(board, stationOptions.operator());
            terminal.progress("board " + Names.printable(board) + (record.emulated() ? " (emulated): " : ": ")
                    + record.outcome());
            terminal.status("writing the report");
            Path page = Path.of(record.folder());
            try {
                page = tester.writeReport();
            } catch (BenchException e) {
                terminal.note(ThrownFacts.message(e));
            }
            terminal.status("");
            new Summary(terminal, Objects.requireNonNull(record.run())).print(json, page);
            terminal.flush();
            return ExitCode.of(record.outcome());
        } finally {
            DatabaseOptions.noteBacklog(results, terminal);
        }
    }
}
