package dev.busbench.cli.internal.setup;

import dev.busbench.bench.BenchSetup;
import dev.busbench.cli.internal.option.Assignments;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code busbench emulate}. */
@Command(description = "Serves emulated slaves on a serial port until it is stopped.")
public final class EmulateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--profile", required = true, paramLabel = "P", description = "The profile whose slaves to serve.")
    private String profile = "";

    @Option(
            names = "--port",
            required = true,
            paramLabel = "PATH",
            description = "A serial port: a path, rfc2217://host:port or tcp://host:port.")
    private String port = "";

    @Option(names = "--fault", paramLabel = "NAME", description = "Injects a fault into a slave.")
    private @Nullable String fault;

    @Option(
            names = "--set",
            paramLabel = "K=V",
            description = "Sets a parameter, such as baud=9600; 'busbench profiles P' lists them.")
    private List<String> set = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the emulation. Default: 1.")
    private long seed = RunOptions.DEFAULT_SEED;

    public EmulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Profile served = Profiles.named(profile);
        RunOptions options = RunOptions.of(
                List.of(served), Suite.REGRESSION, Side.BOTH, fault, Assignments.parse("--set", set), seed);
        Fault injected = options.fault();
        if (injected != null && injected.side() == Side.MASTER) {
            throw new InputException(
                    "the fault " + injected.name() + " is in the master, and emulate serves only the slaves");
        }
        BenchSetup setup = new BenchSetup(served, options.settingsOf(served), Side.SLAVES, injected, seed);
        BenchSource.find().serve(setup, port, () -> {
            terminal.err()
                    .println("ready: the slaves of " + served.name() + " are on " + Names.printable(port)
                            + (injected == null ? "" : ", with the fault " + injected.name()) + "; Ctrl-C stops them");
            terminal.flush();
        });
        return 0;
    }
}
