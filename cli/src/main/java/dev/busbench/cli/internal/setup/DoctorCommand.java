package dev.busbench.cli.internal.setup;

import dev.busbench.cli.internal.option.TestsOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.fixtures.internal.gpio.GpioLoopback;
import dev.busbench.fixtures.internal.physical.BenchFile;
import dev.busbench.fixtures.internal.physical.Diagnosis;
import dev.busbench.fixtures.internal.physical.Doctor;
import dev.busbench.fixtures.internal.physical.LoopbackResult;
import dev.busbench.fixtures.internal.serial.SerialLoopback;
import dev.busbench.fixtures.internal.simulated.SimulatedBenches;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.output.internal.Plural;
import dev.busbench.run.internal.PortChoice;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code busbench doctor}. */
@Command(
        description =
                "Finds ports and GPIO chips, or checks a bench, and says how to fix what is wrong. Exits 3 on a problem.")
public final class DoctorCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--bench", paramLabel = "FILE", description = "The bench to check. Without it, nothing is driven.")
    private @Nullable Path bench;

    @Option(
            names = "--loopback",
            description =
                    "Measures a port whose TX is joined to its RX, or two joined GPIOs, and prints the bench-file values to use. Take the board off first.")
    private boolean loopback;

    @Option(
            names = "--port",
            paramLabel = "PATH",
            description = "The port for --loopback: a path or a URL, or with --bench its name there.")
    private @Nullable String port;

    @Option(
            names = "--gpio",
            paramLabel = "FROM,TO",
            description = "The two GPIOs for --loopback, such as 17,27. The first is driven.")
    private @Nullable String gpio;

    @Mixin
    private TestsOption tests;

    public DoctorCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    private static List<Diagnosis> examine(BenchFile file) {
        List<Diagnosis> found = new ArrayList<>();
        if (!file.isSimulated() || file.sections().has("instruments")) {
            found.addAll(Doctor.examine(file));
        }
        if (file.isSimulated()) {
            found.addAll(SimulatedBenches.of(file, null).diagnose());
        }
        return found;
    }

    @Override
    public Integer call() {
        tests.load(terminal);
        if (loopback) {
            LoopbackResult result = measure();
            return print(
                    result.findings(),
                    "For the bench file:\n\n"
                            + result.benchFile().stream().map(Names::printable).collect(Collectors.joining("\n")));
        }
        if (port != null || gpio != null) {
            throw new InputException("--port and --gpio go with --loopback; to check a wired bench, give --bench");
        }
        return bench == null
                ? print(Doctor.survey(), "No problem found. 'busbench doctor --bench FILE' checks a wired bench.")
                : print(examine(BenchFile.read(bench)), "The bench is ready.");
    }

    private LoopbackResult measure() {
        if (gpio != null) {
            if (port != null || bench != null) {
                throw new InputException("--loopback measures one thing at a time; give --gpio alone");
            }
            List<Integer> pins = pins(gpio);
            return GpioLoopback.measure(pins.get(0), pins.get(1));
        }
        if (bench != null) {
            return SerialLoopback.measure(BenchFile.read(bench), Optional.ofNullable(port));
        }
        if (port == null) {
            throw new InputException("say where the jumper is: --port PATH, --bench FILE or --gpio FROM,TO");
        }
        return SerialLoopback.measure(PortChoice.of(port));
    }

    private static List<Integer> pins(String text) {
        if (!text.matches("\\s*\\d{1,3}\\s*[,;: ]\\s*\\d{1,3}\\s*")) {
            throw new InputException("--gpio takes two BCM numbers, such as 17,27");
        }
        return Stream.of(text.strip().split("\\D+", -1)).map(Integer::valueOf).toList();
    }

    private int print(List<Diagnosis> findings, String ifAllIsWell) {
        PrintWriter out = terminal.out();
        for (Diagnosis found : findings) {
            out.println(terminal.paint(Names.of(found.status()), 9)
                    + Names.printable(found.subject() + ": " + found.finding()));
            if (!found.remedy().isEmpty()) {
                out.println(" ".repeat(9) + "to mend: " + Names.printable(found.remedy()));
            }
        }
        long problems = findings.stream()
                .filter(found -> found.status() == Diagnosis.Status.PROBLEM)
                .count();
        out.println();
        if (problems > 0) {
            out.println(Plural.of(problems, "problem"));
            return ExitCode.BENCH_ERROR;
        }
        out.println(ifAllIsWell);
        return ExitCode.PASS;
    }
}
