package dev.busbench.cli.internal.station;

import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.output.internal.Plural;
import dev.busbench.station.internal.results.Results;
import dev.busbench.station.internal.storage.DiskWatch;
import dev.busbench.station.internal.storage.Pruner;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code busbench records prune}. */
@Command(name = "prune", description = "Removes the traces and reports of old attempts. It never removes a record.")
final class PruneCommand implements Callable<Integer> {
    private static final Pattern AGE = Pattern.compile("(\\d{1,5}) ?(s|min|h|d|days?|w|weeks?)");

    @ParentCommand
    private RecordsCommand records;

    @Option(names = "--older-than", paramLabel = "AGE", required = true, description = "Such as 90d, 12h or 4w.")
    private String age = "";

    @Option(names = "--dry-run", description = "Only says what would be removed.")
    private boolean dryRun;

    @Mixin
    private DatabaseOptions database;

    @Override
    public Integer call() {
        Instant before = Instant.now().minus(age());
        Terminal terminal = records.terminal();
        try (Results results = database.openExisting()) {
            Pruner.Pruned pruned = Pruner.prune(results, before, dryRun);
            terminal.out()
                    .println((dryRun ? "would remove" : "removed") + " the traces and reports of "
                            + Plural.of(pruned.attempts(), "attempt") + ", " + DiskWatch.size(pruned.bytes())
                            + "; every record stays");
            pruned.problems().forEach(problem -> terminal.error("cannot prune " + Names.printable(problem)));
            return pruned.problems().isEmpty() ? ExitCode.PASS : ExitCode.BENCH_ERROR;
        }
    }

    private Duration age() {
        Matcher given = AGE.matcher(age.strip().toLowerCase(Locale.ROOT));
        if (!given.matches()) {
            throw new InputException(
                    "--older-than: " + Names.quote(age) + " is not an age with its unit, such as 90d, 12h or 4w");
        }
        long count = Long.parseLong(given.group(1));
        return switch (given.group(2).charAt(0)) {
            case 's' -> Duration.ofSeconds(count);
            case 'm' -> Duration.ofMinutes(count);
            case 'h' -> Duration.ofHours(count);
            case 'd' -> Duration.ofDays(count);
            default -> Duration.ofDays(7 * count);
        };
    }
}
