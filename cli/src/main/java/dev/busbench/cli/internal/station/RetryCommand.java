package dev.busbench.cli.internal.station;

import dev.busbench.bench.BenchProvider;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.station.internal.after.AfterAction;
import dev.busbench.station.internal.results.BoardRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code busbench records after}. */
@Command(
        name = "after",
        description = "Runs a bench file's after command again, for a board's last attempt. Exits with 3 if it fails.")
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

    @Override
    public Integer call() {
        AfterAction action;
        try (BenchProvider benches = BenchSource.find().load(file)) {
            action = AfterLauncher.of(benches).orElseThrow(() -> new InputException(file + ": has no 'after' command"));
        }
        List<BoardRecord> history = board.history();
        BoardRecord last = history.get(history.size() - 1);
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
