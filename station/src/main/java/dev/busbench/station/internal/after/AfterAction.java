package dev.busbench.station.internal.after;

import dev.busbench.bench.AfterCommand;
import dev.busbench.input.InputException;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.storage.CompactJson;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A bench file's after command, checked.
 *
 * @param launcher runs a command whose placeholders are filled, and throws a {@link BenchException} if it fails
 */
public record AfterAction(AfterCommand command, Consumer<AfterCommand> launcher) {
    private static final String FILE = "board.json";

    /** Refuses an unknown placeholder with an {@link InputException}. */
    public AfterAction {
        Placeholders.check(command.words());
    }

    /** A command that is told neither the verdict nor the record would label a bad board as it does a good one. */
    public boolean appliesTo(BoardRecord board) {
        return board.outcome() == Outcome.PASS || has(Placeholders.VERDICT) || has(Placeholders.RECORD);
    }

    private boolean has(String placeholder) {
        return Placeholders.in(command.words()).contains(placeholder);
    }

    /** Runs it for a stored record, and returns why it failed if it did. */
    public Optional<String> run(BoardRecord board) {
        try {
            if (has(Placeholders.RECORD)) {
                launchWithFile(board);
            } else {
                launch(board, "");
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("the after command was not run: "
                    + InputException.of(FILE, e).getMessage());
        } catch (RuntimeException e) {
            return Optional.of(ThrownFacts.message(e));
        }
    }

    /** The file stays beside record.json. A board that has none, for lack of room or of a folder, gets a temporary one. */
    private void launchWithFile(BoardRecord board) throws IOException {
        Path folder = Path.of(board.folder());
        boolean stays = RunFolder.isOwn(folder) && Files.exists(folder.resolve(RunFolder.RECORD));
        Path file = stays ? folder.resolve(FILE) : Files.createTempFile("busbench-board", ".json");
        try {
            WholeFile.write(file, out -> out.write(CompactJson.of(board)));
            launch(board, file.toAbsolutePath().toString());
        } finally {
            if (!stays) {
                file.toFile().delete();
            }
        }
    }

    private void launch(BoardRecord board, String file) {
        launcher.accept(new AfterCommand(
                command.words().stream()
                        .map(word -> Placeholders.fill(word, board, file))
                        .toList(),
                command.folder(),
                command.timeout()));
    }
}
