package dev.busbench.cli.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.cli.internal.factory.BoardTester;
import dev.busbench.cli.internal.factory.Fixture;
import dev.busbench.cli.internal.factory.LimitsFile;
import dev.busbench.cli.internal.factory.Line;
import dev.busbench.cli.internal.factory.LineOptions;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.reports.internal.results.BoardRecord;
import dev.busbench.reports.internal.results.Results;
import dev.busbench.run.internal.Outcome;
import dev.busbench.run.internal.SignalGuard;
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
    private LineOptions line;

    @Mixin
    private DatabaseOptions database;

    boolean isGiven() {
        return serial != null;
    }

    /** Refuses options that would otherwise be passed over in silence. */
    void check(boolean databaseGiven) {
        if (serial == null && (line.isGiven() || databaseGiven)) {
            throw new InputException("--serial-pattern, --station, --operator, --limits and --db need --serial");
        }
    }

    /** Tests the board, prints its verdict and returns the exit code. */
    int test(Fixture fixture, Path root, Terminal terminal, boolean json) throws InterruptedException {
        Keyboard keyboard = new Keyboard(terminal, System.in);
        LimitsFile limits = line.limits();
        String typed = Objects.requireNonNull(serial);
        String board = line.serial(
                typed.equals("-") ? keyboard.prompt("Scan the serial number:").orElse("") : typed);
        Results results = database.open();
        SignalGuard guard = fixture.runner().abortOnSignal();
        try (guard;
                results) {
            BoardTester tester = new BoardTester(new Line(line.station(), results, root, limits), fixture);
            BoardRecord record =
                    tester.ask(keyboard).listen(new RunProgress(terminal)).test(board, line.operator());
            terminal.progress("board " + Names.printable(board) + (record.emulated() ? " (emulated): " : ": ")
                    + record.outcome());
            terminal.status("writing the report");
            Path page = Path.of(record.folder());
            try {
                page = tester.writeReport();
            } catch (BenchException e) {
                terminal.note(Outcome.message(e));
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
