package dev.busbench.cli.internal.run;

import dev.busbench.cli.internal.option.FormatOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.record.internal.ComparisonRecord;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.reports.internal.baseline.Comparison;
import dev.busbench.reports.internal.folder.StoredRun;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code busbench compare}. */
@Command(description = "Compares a finished run with a baseline, and runs nothing.")
public final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "BASELINE", description = "A baseline, or a run's folder.")
    private Path before;

    @Parameters(index = "1", paramLabel = "RUN", description = "A run's folder, or another baseline.")
    private Path now;

    @Mixin
    private DriftOptions drift;

    @Mixin
    private FormatOption format;

    @Option(names = "--out", paramLabel = "FILE.html", description = "Writes a page with the waveforms side by side.")
    private @Nullable Path page;

    public CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean json = format.wantsJson();
        if (page != null && !page.toString().toLowerCase(Locale.ROOT).endsWith(".html")) {
            throw new InputException(page + ": the page's name must end in .html");
        }
        StoredRun baseline = StoredRun.open(before);
        StoredRun run = StoredRun.open(now);
        drift.requireAlike(baseline, run.record().seed(), run.record().parameters());
        Comparison comparison = new Comparison(baseline, run, drift.tolerance());
        if (page != null) {
            comparison.writePage(page);
            terminal.progress("page: " + page);
        }
        ComparisonRecord found = comparison.record();
        RunRecord alone = run.record().alone();
        Outcome own = alone.verdict();
        Outcome verdict = alone.with(found).verdict();
        if (json) {
            terminal.out().print(RecordJson.write(found));
        } else {
            found.lines().forEach(line -> terminal.out().println(Names.printable(line)));
            terminal.out()
                    .println(terminal.paint(verdict.name(), 0) + ": the run's tests: " + own + "; the comparison: "
                            + found.verdict());
        }
        return ExitCode.of(verdict);
    }
}
