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
import java.util.List;
import java.util.Objects;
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
    private static final List<String> COMMANDS = List.of(
            "run",
            "check",
            "compare",
            "records",
            "decode",
            "info",
            "convert",
            "view",
            "profiles",
            "faults",
            "margin",
            "station",
            "emulate",
            "doctor",
            "init",
            "completion");
    private static final List<String> CAPTURE_COMMANDS = List.of("check", "decode", "info", "convert", "view");

    private Main() {}

    /** Unlike a table of constructor references, this loads only the command that is asked for. */
    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "run" -> new RunCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "compare" -> new CompareCommand(terminal);
            case "records" -> new RecordsCommand(terminal);
            case "decode" -> new DecodeCommand(terminal);
            case "info" -> new InfoCommand(terminal);
            case "convert" -> new ConvertCommand(terminal);
            case "view" -> new ViewCommand(terminal);
            case "profiles" -> new ProfilesCommand(terminal);
            case "faults" -> new FaultsCommand(terminal);
            case "margin" -> new MarginCommand(terminal);
            case "station" -> new StationCommand(terminal);
            case "emulate" -> new EmulateCommand(terminal);
            case "doctor" -> new DoctorCommand(terminal);
            case "init" -> new InitCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Runs the command line and exits. */
    public static void main(String[] args) {
        if (args.length > 0 && CAPTURE_COMMANDS.contains(args[0])) {
            new Preloader().start();
        }
        // picocli would otherwise load converters for SQL, time and network types at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|net)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(execute(Terminal.system(), args));
    }

    /** The commands that these arguments may mean; with none, all of them. */
    static CommandLine commandLine(Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations is a good part of the start-up time, so only the one named is read.
        boolean named = args.length > 0 && COMMANDS.contains(args[0]);
        boolean needsNone = args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"));
        for (String name : needsNone ? List.<String>of() : named ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name, terminal));
        }
        return line;
    }

    /** Runs a command line, and returns its exit code. */
    public static int execute(Terminal terminal, String... args) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        CommandLine line = commandLine(terminal, args);
        Handlers handlers = new Handlers(terminal);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(handlers)
                .setExecutionExceptionHandler(handlers);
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

    /** A lambda of one of picocli's interfaces cannot go into the class archive, and would be made at every start. */
    private record Handlers(Terminal terminal)
            implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
        @Override
        public int handleParseException(CommandLine.ParameterException problem, String[] args) {
            return usageError(terminal, problem);
        }

        @Override
        public int handleExecutionException(Exception problem, CommandLine command, CommandLine.ParseResult parsed) {
            return failure(terminal, problem);
        }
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
