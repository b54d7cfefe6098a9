package dev.busbench.cli.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.cli.internal.capture.CheckCommand;
import dev.busbench.cli.internal.capture.ConvertCommand;
import dev.busbench.cli.internal.capture.DecodeCommand;
import dev.busbench.cli.internal.capture.InfoCommand;
import dev.busbench.cli.internal.capture.ViewCommand;
import dev.busbench.cli.internal.run.CompareCommand;
import dev.busbench.cli.internal.run.FaultsCommand;
import dev.busbench.cli.internal.run.MarginCommand;
import dev.busbench.cli.internal.run.RunCommand;
import dev.busbench.cli.internal.setup.DoctorCommand;
import dev.busbench.cli.internal.setup.EmulateCommand;
import dev.busbench.cli.internal.setup.InitCommand;
import dev.busbench.cli.internal.setup.ProfilesCommand;
import dev.busbench.cli.internal.station.RecordsCommand;
import dev.busbench.cli.internal.station.StationCommand;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: it runs one command, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "busbench",
        description = "Drives a device, records its wires, and judges the trace against protocol rules.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:pass",
            "1:the device failed",
            "2:bad usage or input",
            "3:bench error",
            "4:inconclusive",
            "130:aborted (143 after SIGTERM)"
        })
public final class Main {
    private static final Map<String, Function<Terminal, Object>> COMMANDS = commands();

    private Main() {}

    private static Map<String, Function<Terminal, Object>> commands() {
        Map<String, Function<Terminal, Object>> commands = new LinkedHashMap<>();
        commands.put("run", RunCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("records", RecordsCommand::new);
        commands.put("decode", DecodeCommand::new);
        commands.put("info", InfoCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("view", ViewCommand::new);
        commands.put("profiles", ProfilesCommand::new);
        commands.put("faults", FaultsCommand::new);
        commands.put("margin", MarginCommand::new);
        commands.put("station", StationCommand::new);
        commands.put("emulate", EmulateCommand::new);
        commands.put("doctor", DoctorCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    /** Runs the command line and exits. */
    public static void main(String[] args) {
        // picocli would otherwise load converters for SQL, time and network types at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|net)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(execute(Terminal.system(), args));
    }

    /** The commands that these arguments may mean; with none, all of them. */
    static CommandLine commandLine(Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations is a good part of the start-up time, so only the one named is read.
        boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                line.addSubcommand(name, command.apply(terminal));
            }
        });
        return line;
    }

    /** Runs a command line, and returns its exit code. */
    public static int execute(Terminal terminal, String... args) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        CommandLine line = commandLine(terminal, args);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, typed) -> usageError(terminal, problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> failure(terminal, problem));
        try {
            if (args.length == 0) {
                line.usage(terminal.err());
                return ExitCode.BAD_INPUT;
            }
            int code = line.execute(args);
            if (code == ExitCode.PASS && terminal.lostOutput()) {
                terminal.error("cannot write the output; is the disk full?");
                return ExitCode.BAD_INPUT;
            }
            return code;
        } catch (Error e) {
            // Left alone, the JVM would exit with 1, which blames the device.
            return failure(terminal, e);
        } finally {
            Thread.currentThread().setContextClassLoader(loader);
            terminal.flush();
        }
    }

    private static int usageError(Terminal terminal, CommandLine.ParameterException problem) {
        terminal.error(String.valueOf(problem.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, terminal.err());
        terminal.err()
                .println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private static int failure(Terminal terminal, Throwable problem) {
        if (problem instanceof InputException) {
            terminal.error(String.valueOf(problem.getMessage()));
            return ExitCode.BAD_INPUT;
        }
        if (problem instanceof BenchException) {
            terminal.error("bench error: " + problem.getMessage());
        } else if (problem instanceof OutOfMemoryError) {
            terminal.error("out of memory; give Java more, such as JAVA_OPTS=-Xmx4g");
        } else {
            terminal.error("internal error: " + problem + " (BUSBENCH_DEBUG=1 shows where)");
        }
        if (System.getenv("BUSBENCH_DEBUG") != null) {
            problem.printStackTrace(terminal.err());
        }
        return ExitCode.BENCH_ERROR;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "busbench "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
