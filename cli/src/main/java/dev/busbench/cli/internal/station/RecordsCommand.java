package dev.busbench.cli.internal.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.cli.internal.option.FormatOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.station.internal.quality.Certificate;
import dev.busbench.station.internal.quality.HistoryPage;
import dev.busbench.station.internal.quality.RecordExport;
import dev.busbench.station.internal.quality.RecordWording;
import dev.busbench.station.internal.quality.StatsPage;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Results;
import dev.busbench.station.internal.results.Stats;
import dev.busbench.station.internal.storage.LateReport;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code busbench records}. */
@Command(
        description = "Reads the records of tested boards: history, exports, yield and certificates.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ReportCommand.class, RetryCommand.class, PruneCommand.class})
public final class RecordsCommand {
    private static final String PAGE = "Also writes a page.";

    private final Terminal terminal;

    /** The JSON of {@code list} and {@code show}. */
    record Listing(int formatVersion, List<BoardRecord> records) {}

    /** The JSON of {@code stats}; a yield is null with no board. */
    record Yield(
            int formatVersion,
            boolean emulated,
            @Nullable Double firstPassYield,
            @Nullable Double finalYield,
            Stats stats) {}

    public RecordsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal;
    }

    @Command(description = "Lists the latest records, newest first.")
    int list(
            @Mixin DatabaseOptions database,
            @Mixin RecordFilters filters,
            @Mixin FormatOption format,
            @Option(
                            names = "--limit",
                            paramLabel = "N",
                            defaultValue = "50",
                            description = "At most this many; 50 by default.")
                    int limit) {
        boolean json = format.wantsJson();
        Query query = filters.query();
        if (limit < 1) {
            throw new InputException("--limit must be at least 1");
        }
        try (Results results = database.openExisting()) {
            List<BoardRecord> found = results.list(query, Math.max(limit, limit + 1));
            List<BoardRecord> records = found.stream().limit(limit).toList();
            if (json) {
                terminal.out().print(RecordJson.write(new Listing(1, records)));
            } else if (!records.isEmpty()) {
                new RecordsText(terminal).list(records);
            }
            terminal.flush();
            if (records.isEmpty()) {
                filters.explainNone(results, terminal);
            } else if (found.size() > limit) {
                terminal.note("these are the latest " + limit + "; --limit shows more");
            }
        }
        return ExitCode.PASS;
    }

    @Command(description = "Shows every attempt at one board, oldest first.")
    int show(
            @Parameters(paramLabel = "SN", description = "The serial number.") String serial,
            @Mixin DatabaseOptions database,
            @Mixin FormatOption format,
            @Option(names = "--out", paramLabel = "FILE.html", description = PAGE) @Nullable Path page) {
        boolean json = format.wantsJson();
        requireEnding(page, "html");
        List<BoardRecord> records = history(database, serial);
        if (page != null) {
            write(page, out -> out.print(HistoryPage.html(serial.strip(), records, RecordsCommand::report)));
        }
        if (json) {
            terminal.out().print(RecordJson.write(new Listing(1, records)));
        } else {
            new RecordsText(terminal).history(serial.strip(), records);
        }
        return ExitCode.PASS;
    }

    @Command(description = "Writes whole records as CSV or JSON, oldest first.")
    int export(
            @Mixin DatabaseOptions database,
            @Mixin RecordFilters filters,
            @Option(
                            names = "--format",
                            paramLabel = "FORMAT",
                            description = "csv or json; by default what --out ends in, or csv.")
                    @Nullable
                    String format,
            @Option(names = "--out", paramLabel = "FILE", description = "A .csv or .json file, instead of stdout.")
                    @Nullable
                    Path file) {
        String implied = file != null && endsIn(file, "json") ? "json" : "csv";
        String kind =
                Names.<String>find("--format", format == null ? implied : format, List.of("csv", "json"), name -> name);
        requireEnding(file, kind);
        Query query = filters.query();
        try (Results results = database.openExisting()) {
            write(file, out -> {
                long count = kind.equals("csv")
                        ? RecordExport.csv(results, query, out)
                        : RecordExport.json(results, query, out);
                if (count == 0) {
                    filters.explainNone(results, terminal);
                }
            });
        }
        return ExitCode.PASS;
    }

    @Command(description = "Shows yield, the Pareto of failures, and each measurement's histogram, trend and Cpk.")
    int stats(
            @Mixin DatabaseOptions database,
            @Mixin RecordFilters filters,
            @Mixin FormatOption format,
            @Option(names = "--out", paramLabel = "FILE.html", description = PAGE) @Nullable Path page) {
        boolean json = format.wantsJson();
        requireEnding(page, "html");
        Query query = filters.query();
        try (Results results = database.openExisting()) {
            Stats stats = results.stats(query);
            if (RecordWording.records(stats) == 0) {
                filters.explainNone(results, terminal);
            }
            if (page != null) {
                write(page, out -> out.print(StatsPage.html(stats, query)));
            }
            if (json) {
                terminal.out()
                        .print(RecordJson.write(new Yield(
                                1,
                                query.emulated(),
                                share(stats.passedFirst(), stats),
                                share(stats.passedLast(), stats),
                                stats)));
            } else {
                new RecordsText(terminal).stats(stats, query);
            }
        }
        return ExitCode.PASS;
    }

    @Command(description = "Writes a board's one-page certificate as HTML. Exits with 1 if the board is not accepted.")
    int certificate(
            @Parameters(paramLabel = "SN", description = "The serial number.") String serial,
            @Mixin DatabaseOptions database,
            @Option(names = "--out", paramLabel = "FILE.html", description = "A file, instead of stdout.") @Nullable
                    Path page) {
        requireEnding(page, "html");
        List<BoardRecord> history = history(database, serial);
        BoardRecord record = Certificate.deciding(history);
        write(page, out -> out.print(Certificate.html(record, history)));
        Optional<String> refusal = Certificate.refusal(record, history);
        refusal.ifPresent(why -> terminal.note("NOT ACCEPTED: " + why));
        return refusal.isEmpty() ? ExitCode.PASS : ExitCode.of(Outcome.FAIL);
    }

    @Command(description = "Lets another serial number have a unique fact, as after a board was given a new label.")
    int release(
            @Parameters(paramLabel = "NAME=VALUE", description = "The fact.") String fact,
            @Mixin DatabaseOptions database,
            @Option(names = "--emulated", description = "Frees the fact of an emulated board.") boolean emulated) {
        String[] parts = fact.split("=", 2);
        if (parts.length < 2) {
            throw new InputException(Names.quote(fact) + " is not of the form NAME=VALUE");
        }
        try (Results results = database.openExisting()) {
            String owner = results.release(emulated, parts[0], parts[1])
                    .orElseThrow(() -> new InputException("no board has the unique fact " + Names.quote(fact)));
            results.history(owner).stream()
                    .filter(record -> record.emulated() == emulated)
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> results.finish(last.withdrawn(
                            "its " + fact + " was released",
                            System.getProperty("user.name", ""),
                            Instant.now().truncatedTo(ChronoUnit.MILLIS))));
            terminal.out()
                    .println(Names.printable(
                            fact + " no longer belongs to " + owner + ", which is not accepted until it passes again"));
        }
        return ExitCode.PASS;
    }

    private static List<BoardRecord> history(DatabaseOptions database, String serial) {
        try (Results results = database.openExisting()) {
            List<BoardRecord> records = results.history(serial.strip());
            if (records.isEmpty()) {
                throw new InputException("no record of the serial number " + Names.quote(serial));
            }
            return records;
        }
    }

    private static String report(BoardRecord record) {
        return LateReport.kept(record).map(page -> page.toUri().toString()).orElse("");
    }

    private static @Nullable Double share(long passed, Stats stats) {
        return stats.boards() == 0 ? null : (double) passed / stats.boards();
    }

    /** Also keeps a slip of the hand from writing over the database. */
    private static void requireEnding(@Nullable Path file, String ending) {
        if (file != null && !endsIn(file, ending)) {
            throw new InputException(file + ": the name must end in ." + ending);
        }
    }

    private static boolean endsIn(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
    }

    private void write(@Nullable Path file, Consumer<PrintWriter> content) {
        try {
            if (file == null) {
                writeChecked(terminal.out(), content);
            } else {
                WholeFile.write(file, out -> writeChecked(new PrintWriter(out, false, UTF_8), content));
                terminal.progress("wrote " + file);
            }
        } catch (IOException e) {
            throw InputException.of(file == null ? "stdout" : file, e);
        }
    }

    private static void writeChecked(PrintWriter out, Consumer<PrintWriter> content) throws IOException {
        content.accept(out);
        if (out.checkError()) {
            throw new IOException("could not be written to the end");
        }
    }
}
