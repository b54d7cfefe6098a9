package dev.busbench.cli.internal.run;

import dev.busbench.bench.BenchProvider;
import dev.busbench.classpath.internal.UserClasses;
import dev.busbench.cli.internal.option.BenchOptions;
import dev.busbench.cli.internal.option.JudgingOptions;
import dev.busbench.cli.internal.option.StopOption;
import dev.busbench.cli.internal.option.TestsOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Keyboard;
import dev.busbench.cli.internal.terminal.Summary;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.reports.internal.RunReport;
import dev.busbench.reports.internal.folder.DatedFolders;
import dev.busbench.run.internal.Runner;
import dev.busbench.run.internal.SignalGuard;
import dev.busbench.run.internal.Watchdog;
import dev.busbench.station.internal.acceptance.Fixture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code busbench run}. */
@Command(
        description =
                "Runs test files or suites on a bench; with no options, every bundled profile on the emulated bench.")
public final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "Test files to run, in place of the bundled suites.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = "The profile to run: a name that 'busbench profiles' lists, or a profile file.")
    private @Nullable String profile;

    @Option(
            names = "--suite",
            paramLabel = "S",
            description = "protocol, acceptance, timing or regression (all three; the default).")
    private String suite = "regression";

    @Mixin
    private JudgingOptions judging;

    @Mixin
    private TestsOption tests;

    @Mixin
    private BenchOptions bench;

    @Option(
            names = "--fault",
            paramLabel = "NAME",
            description = "Injects a fault into the emulated device, and runs only the profile that has it.")
    private @Nullable String fault;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description =
                    "Seeds the emulation and a simulated chip's phase; the same seed gives byte-identical traces. Default: 1.")
    private long seed = RunOptions.DEFAULT_SEED;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the record, the traces and the report go. Default: a new folder under runs/.")
    private @Nullable Path out;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "Ends a test that takes longer, such as 30s. Default: the bench file's, or 10min.")
    private @Nullable String timeout;

    @Option(
            names = "--strict",
            description =
                    "Makes the run inconclusive if an acceptance test, or one of your own, cannot run. --serial implies it.")
    private boolean strict;

    @Mixin
    private StopOption stop;

    @Mixin
    private BaselineOptions baselines;

    @Mixin
    private SoakOptions soak;

    @Mixin
    private BoardOptions board;

    @Spec
    private CommandSpec spec;

    public RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        UserClasses own = tests.loadSuites(terminal, files, profile);
        boolean json = judging.wantsJson();
        try (BenchProvider benches = bench.provider(profile, judging.dut(), own.hasBoardTests())) {
            RunOptions options = judging.runOptions(benches, profile, suite, fault, seed, own::profiles);
            soak.check();
            if (soak.isGiven() && baselines.isGiven()) {
                throw new InputException("a soak keeps too few traces to be saved as a baseline or compared with one");
            }
            board.check(spec.commandLine().getParseResult().hasMatchedOption("--db"));
            if (board.isGiven() && (soak.isGiven() || baselines.isGiven())) {
                throw new InputException("--serial tests one board once, with no soak and no baseline");
            }
            baselines.prepare(options, out);
            Runner runner = own.runner(benches, options).stopOnFailure(stop.isGiven());
            if (timeout != null) {
                runner.timeout(Watchdog.parseTimeout(timeout));
            }
            if (board.isGiven()) {
                Fixture fixture = Fixture.of(benches, options, runner, bench.file());
                return board.test(fixture, out != null ? out : Path.of("boards"), terminal, json);
            }
            runner.ask(new Keyboard(terminal, System.in));
            RunReport report = report();
            SignalGuard guard = runner.abortOnSignal();
            try (guard) {
                RunRecord done =
                        soak.isGiven() ? soak.run(runner, options, report, terminal) : runOnce(runner, options, report);
                RunRecord record = strict ? done.asStrict() : done;
                terminal.status("writing the report");
                report.finish(record);
                baselines.save(record, report, terminal);
                terminal.status("");
                own.explainIfEmpty(record);
                new Summary(terminal, record).print(json, report.firstPage());
                terminal.flush();
                return ExitCode.of(record.verdict());
            }
        }
    }

    private RunRecord runOnce(Runner runner, RunOptions options, RunReport report) {
        report.attachTo(runner.listen(new RunProgress(terminal)));
        return baselines.compare(runner.run(options), report);
    }

    private RunReport report() {
        Path runs = Path.of("runs");
        Optional<Path> previous = out == null ? DatedFolders.latestUnder(runs) : Optional.empty();
        RunReport report = new RunReport(out != null ? out : DatedFolders.createUnder(runs));
        previous.ifPresent(report::continueFrom);
        baselines.source().ifPresent(report::continueFrom);
        return report;
    }
}
