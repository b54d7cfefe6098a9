package dev.busbench.cli.internal.run;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.reports.internal.folder.StoredRun;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a run does with baselines. */
final class BaselineOptions {
    @Option(
            names = "--baseline",
            paramLabel = "PATH",
            description = "Fails the run if it drifts from this baseline, or from the run in this folder.")
    private @Nullable Path source;

    @Mixin
    private DriftOptions drift;

    @Option(names = "--save-baseline", paramLabel = "FILE", description = "Saves the run as a baseline, if it passes.")
    private @Nullable Path target;

    private @Nullable StoredRun baseline;

    boolean isGiven() {
        return source != null || target != null;
    }

    /** Finds what is wrong before the run starts, and before its folder is cleared. */
    void prepare(RunOptions options, @Nullable Path out) {
        if (source != null) {
            drift.tolerance();
            baseline = StoredRun.open(source);
            drift.requireAlike(baseline, options.seed(), options.parameters());
            if (out != null && isSame(out, source)) {
                throw new InputException(source + ": this run would replace its own baseline; choose another --out");
            }
        } else if (drift.isGiven()) {
            throw new InputException("--drift and --compare-anyway need --baseline");
        }
        if (target != null) {
            StoredRun.checkTarget(target);
        }
    }

    private static boolean isSame(Path out, Path source) {
        try {
            return Files.exists(out) && Files.isSameFile(out, source);
        } catch (IOException e) {
            throw InputException.of(out, e);
        }
    }

    Optional<Path> source() {
        return Optional.ofNullable(source);
    }

    /** The record with the comparison in it, if there is a baseline. */
    RunRecord compare(RunRecord record, RunReport report) {
        return baseline == null ? record : report.compare(record, baseline, drift.tolerance());
    }

    void save(RunRecord record, RunReport report, Terminal terminal) {
        if (target == null) {
            return;
        }
        if (record.verdict() == Outcome.PASS) {
            report.stored(record).saveAs(target);
            terminal.progress("baseline: " + target);
        } else {
            terminal.note("the run did not pass, so it was not saved as the baseline " + target);
        }
    }
}
