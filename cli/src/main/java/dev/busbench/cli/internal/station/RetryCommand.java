package dev.busbench.cli.internal.station;

import dev.busbench.bench.BenchProvider;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.station.internal.after.AfterAction;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code busbench records after}. */
@Command(
        name = "after",
        description =
                "Runs a bench file's after command again, for a board's last attempt on that bench. Exits with 3 if it fails.")
final class RetryCommand implements Callable<Integer> {
    @ParentCommand
    private RecordsCommand records;

    @Mixin
    private BoardArgument board;

    @Option(
            names = "--bench",
            paramLabel = "FILE",
            required = true,
            description = "The bench file that has the command.")
    private Path file = Path.of("");

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "The station that tested the board. Default: this computer's name.")
    private @Nullable String station;

    @Override
    public Integer call() {
        AfterAction action;
        String bench;
        try (BenchProvider benches = BenchSource.find().load(file)) {
            action = AfterLauncher.of(benches).orElseThrow(() -> new InputException(file + ": has no 'after' command"));
            bench = benches.name();
        }
        List<BoardRecord> history = board.history();
        BoardRecord last = history.stream()
                .filter(record -> record.fixture().equals(bench)
                        && record.station().equalsIgnoreCase(StationOptions.nameOr(station)))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException("the board was not tested on the bench " + bench
                        + " of the station " + StationOptions.nameOr(station) + "; --station names another"));
        if (last.outcome() == Outcome.PASS
                && history.stream()
                        .dropWhile(record -> !record.equals(last))
                        .anyMatch(later -> later.profile().equals(last.profile())
                                && later.emulated() == last.emulated()
                                && later.outcome() != Outcome.PASS)) {
            throw new InputException("the board passed here, but not in a later attempt; test it again");
        }
        String serial = Names.quote(last.serial());
        if (last.finished() == null) {
            throw new InputException("the last test of " + serial + " has not ended");
        }
        if (last.emulated() && history.stream().anyMatch(record -> !record.emulated())) {
            throw new InputException(
                    "the last test of " + serial + " was of an emulated board, which says nothing of the real one");
        }
        if (!action.appliesTo(last)) {
            throw new InputException("the last verdict of " + serial + " is " + last.outcome()
                    + ", and a command with no {verdict} and no {record} is for boards that passed");
        }
        Optional<String> failure = action.run(last);
        failure.ifPresentOrElse(
                records.terminal()::error,
                () -> records.terminal().out().println("ran the after command for " + serial + ": " + last.outcome()));
        return failure.isEmpty() ? ExitCode.PASS : ExitCode.BENCH_ERROR;
    }
}
