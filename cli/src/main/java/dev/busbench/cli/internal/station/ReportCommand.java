package dev.busbench.cli.internal.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.input.InputException;
import dev.busbench.output.internal.Plural;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.reports.internal.folder.LonePage;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.storage.LateReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code busbench records report}. */
@Command(
        name = "report",
        description = "Prints the path of a board's report, and makes one from its record if none was kept.")
final class ReportCommand implements Callable<Integer> {
    @ParentCommand
    private RecordsCommand records;

    @Mixin
    private BoardArgument board;

    @Option(names = "--attempt", paramLabel = "N", description = "Which attempt, counted from 1. Default: the last.")
    private @Nullable Integer attempt;

    @Option(
            names = "--out",
            paramLabel = "FILE.html",
            description = "Writes the first page here, as one file with no links."
                    + " Without it, a report that is made goes in the folder report-ID.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        if (out != null && !out.toString().toLowerCase(Locale.ROOT).endsWith(".html")) {
            throw new InputException(out + ": the name must end in .html");
        }
        List<BoardRecord> history = board.history();
        int number = Objects.requireNonNullElse(attempt, history.size());
        if (number < 1 || number > history.size()) {
            throw new InputException("--attempt " + number + ": the board has " + Plural.of(history.size(), "attempt"));
        }
        BoardRecord record = history.get(number - 1);
        Optional<Path> kept = LateReport.kept(record);
        Path page = out != null
                ? out
                : kept.orElseGet(() -> Path.of("report-" + record.id().replaceAll("[^\\w-]", "_"), "summary.html"));
        try {
            if (out != null) {
                String html = kept.isPresent()
                        ? new String(Files.readAllBytes(kept.get()), UTF_8)
                        : LateReport.firstPage(record);
                write(page, LonePage.of(html).getBytes(UTF_8));
            } else if (kept.isEmpty()) {
                byte[] tests = LateReport.tests(record);
                Files.createDirectories(Objects.requireNonNull(page.getParent()));
                write(page.resolveSibling("index.html"), tests);
                write(page, LateReport.firstPage(record).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw InputException.of(page, e);
        }
        records.terminal().out().println(page);
        return ExitCode.PASS;
    }

    private static void write(Path file, byte[] html) throws IOException {
        WholeFile.write(file, stream -> stream.write(html));
    }
}
