package dev.busbench.cli.internal.run;

import dev.busbench.bench.BenchProvider;
import dev.busbench.cli.internal.option.BenchOptions;
import dev.busbench.cli.internal.option.JudgingOptions;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Table;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.margin.internal.Margin;
import dev.busbench.margin.internal.MarginSearch;
import dev.busbench.margin.internal.Point;
import dev.busbench.margin.internal.Range;
import dev.busbench.margin.internal.Sweep;
import dev.busbench.margin.internal.Trials;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.reports.internal.chart.MarginPlot;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.Watchdog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code busbench margin}. */
@Command(description = "Sweeps what the harness sends, to find where the device stops working.")
public final class MarginCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--profile", paramLabel = "P", description = "The profile; a bench file names its own.")
    private @Nullable String profile;

    @Option(
            names = "--sweep",
            paramLabel = "PARAMETER",
            required = true,
            description = "What to sweep: a numeric parameter, such as edge or byte-gap, or baud-error.")
    private String parameter = "";

    @Option(
            names = "--from",
            paramLabel = "VALUE",
            required = true,
            description = "One end of the range, such as 10us or -8%%.")
    private String from = "";

    @Option(names = "--to", paramLabel = "VALUE", required = true, description = "The other end of the range.")
    private String to = "";

    @Option(names = "--steps", paramLabel = "N", description = "Values in the coarse sweep. Default: 9.")
    private int steps = 9;

    @Option(
            names = "--resolution",
            paramLabel = "VALUE",
            description = "Where bisection stops. Default: a power of ten, at most 1%% of the range.")
    private @Nullable String resolution;

    @Option(names = "--suite", paramLabel = "S", description = "The suite to run at each value. Default: protocol.")
    private String suite = "protocol";

    @Mixin
    private JudgingOptions judging;

    @Mixin
    private BenchOptions bench;

    @Option(names = "--fault", paramLabel = "NAME", description = "Injects a fault into the emulated device.")
    private @Nullable String fault;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seeds the emulation and a simulated chip's phase. Default: 1.")
    private long seed = RunOptions.DEFAULT_SEED;

    @Option(names = "--timeout", paramLabel = "TIME", description = "Ends a test that takes longer, such as 30s.")
    private @Nullable String timeout;

    @Option(names = "--out", paramLabel = "DIR", description = "Writes margin.json and the plot margin.svg there.")
    private @Nullable Path out;

    public MarginCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean json = judging.wantsJson();
        try (BenchProvider benches = bench.provider(profile, judging.dut())) {
            RunOptions options = options(benches);
            Profile chosen = options.profiles().get(0);
            Sweep sweep = Sweep.of(chosen, options.settingsOf(chosen), options.dut(), parameter);
            Range range = Range.of(sweep, from, to, steps, resolution);
            Trials trials = new Trials(
                    benches, options, sweep, timeout == null ? benches.timeout() : Watchdog.parseTimeout(timeout));
            createFolder();
            Margin margin = new MarginSearch(sweep, range, value -> announce(sweep, trials.at(value)))
                    .run(options, benches.name());
            if (json) {
                terminal.out().print(RecordJson.write(margin));
            } else {
                print(margin);
            }
            save("margin.json", RecordJson.write(margin));
            save("margin.svg", MarginPlot.svg(margin));
            return ExitCode.of(margin.verdict());
        }
    }

    private RunOptions options(BenchProvider benches) {
        if (profile == null && benches.profile().isEmpty()) {
            throw new InputException("margin needs --profile; 'busbench profiles' lists them");
        }
        RunOptions all = judging.runOptions(benches, profile, suite, fault, seed, Profiles::all);
        Side dut = all.dut() != Side.BOTH
                ? all.dut()
                : all.fault() == null ? Side.SLAVES : all.fault().side();
        return new RunOptions(all.profiles(), all.settings(), all.suite(), dut, all.fault(), seed);
    }

    private Point announce(Sweep sweep, Point point) {
        terminal.progress(sweep.parameter() + " " + sweep.scale().format(point.value()) + ": " + point.verdict());
        return point;
    }

    private void print(Margin margin) {
        Table table = new Table().row(margin.parameter(), "verdict", "");
        for (Point point : margin.points()) {
            String why = point.failedRules().isEmpty()
                    ? point.message().lines().findFirst().orElse("")
                    : String.join(", ", point.failedRules());
            table.row(
                    margin.unit().format(point.value()),
                    terminal.paint(point.verdict().toString(), 0),
                    Names.printable(why));
        }
        table.print(terminal.out(), "");
        terminal.out().println();
        margin.describe().forEach(terminal.out()::println);
    }

    /** Before the search, so that a bad folder does not cost its results. */
    private void createFolder() {
        if (out != null) {
            try {
                Files.createDirectories(out);
            } catch (IOException e) {
                throw InputException.of(out, e);
            }
        }
    }

    private void save(String name, String text) {
        if (out != null) {
            Path file = out.resolve(name);
            try {
                Files.writeString(file, text);
            } catch (IOException e) {
                throw InputException.of(file, e);
            }
            terminal.progress("wrote " + file);
        }
    }
}
