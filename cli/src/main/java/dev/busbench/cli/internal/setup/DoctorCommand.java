package dev.busbench.cli.internal.setup;

import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.fixtures.internal.physical.BenchFile;
import dev.busbench.fixtures.internal.physical.Diagnosis;
import dev.busbench.fixtures.internal.physical.Doctor;
import dev.busbench.fixtures.internal.simulated.SimulatedBenches;
import dev.busbench.input.Names;
import dev.busbench.output.internal.Plural;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code busbench doctor}. */
@Command(
        description =
                "Finds ports and GPIO chips, or checks a bench, and says how to mend what is wrong. Exits 3 on a problem.")
public final class DoctorCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--bench", paramLabel = "FILE", description = "The bench to check. Without it, nothing is driven.")
    private @Nullable Path bench;

    public DoctorCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    private static List<Diagnosis> examine(BenchFile file) {
        return file.isSimulated() ? SimulatedBenches.of(file, null).diagnose() : Doctor.examine(file);
    }

    @Override
    public Integer call() {
        List<Diagnosis> findings = bench == null ? Doctor.survey() : examine(BenchFile.read(bench));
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
        out.println(
                bench == null
                        ? "No problem found. 'busbench doctor --bench FILE' checks a wired bench."
                        : "The bench is ready.");
        return ExitCode.PASS;
    }
}
