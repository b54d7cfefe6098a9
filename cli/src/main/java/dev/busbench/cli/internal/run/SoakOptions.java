package dev.busbench.cli.internal.run;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Values;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.run.internal.Runner;
import dev.busbench.run.internal.Soak;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long a run is repeated. */
final class SoakOptions {
    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Runs a soak test of N rounds, each with the next seed.")
    private @Nullable Long repeat;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "Runs a soak test that starts new rounds until this time is up, such as 30min.")
    private @Nullable String duration;

    boolean isGiven() {
        return repeat != null || duration != null;
    }

    void check() {
        if (rounds() < 1) {
            throw new InputException("--repeat must be 1 or more");
        }
        if (nanos() <= 0) {
            throw new InputException("--duration must be longer than 0, such as 30min");
        }
    }

    RunRecord run(Runner runner, RunOptions options, RunReport report, Terminal terminal) {
        Soak soak = new Soak(rounds(), nanos(), report::addFailure);
        RunRecord record =
                runner.listen(soak).listen(new SoakProgress(terminal, soak)).repeat(options, soak);
        record.tests().forEach(report::addSum);
        return record;
    }

    private long rounds() {
        return repeat == null ? Long.MAX_VALUE : repeat;
    }

    private long nanos() {
        return duration == null ? Long.MAX_VALUE : Values.duration(duration);
    }
}
