package dev.busbench.cli.internal.run;

import dev.busbench.classpath.internal.UserClasses;
import dev.busbench.cli.internal.option.TestsOption;
import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Table;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.faults.internal.FaultMatrix;
import dev.busbench.input.InputException;
import dev.busbench.output.internal.Plural;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.rule.Rule;
import dev.busbench.run.internal.BenchSource;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code busbench faults}. */
@Command(
        description =
                "Injects every fault, and shows which rules catch it. Exits 1 if a fault escapes or a rule is never tripped.")
public final class FaultsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--profile", paramLabel = "P", description = "Injects only the faults of this profile.")
    private @Nullable String only;

    @Mixin
    private TestsOption tests;

    public FaultsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<String> problems = new ArrayList<>();
        int faults = 0;
        UserClasses own = tests.loadSuites(terminal);
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        for (Profile profile : profiles(own)) {
            terminal.progress(profile.name() + ": injecting " + profile.faults().size() + " faults");
            FaultMatrix matrix = FaultMatrix.of(profile, options -> {
                terminal.status(profile.name() + ": "
                        + (options.fault() == null
                                ? "no fault"
                                : options.fault().name()));
                return run(own, loader, options);
            });
            terminal.status("");
            print(matrix);
            problems.addAll(matrix.problems());
            faults += profile.faults().size();
        }
        terminal.out()
                .println(
                        "X: a rule that the fault must trip; x: one that it trips as well; !: one that it must trip, but did not");
        problems.forEach(terminal.out()::println);
        terminal.out()
                .println(
                        problems.isEmpty()
                                ? terminal.paint("PASS", 0) + ": all " + faults
                                        + " faults are caught, and every rule is tripped"
                                : terminal.paint("FAIL", 0) + ": " + Plural.of(problems.size(), "problem"));
        return problems.isEmpty() ? ExitCode.PASS : ExitCode.DEVICE_FAILED;
    }

    private List<Profile> profiles(UserClasses own) {
        if (only != null) {
            return List.of(Profiles.named(only));
        }
        List<Profile> all = own.hasSuites()
                ? own.profiles().stream()
                        .filter(profile -> !(profile instanceof BoardProfile))
                        .toList()
                : Profiles.known();
        if (all.isEmpty()) {
            throw new InputException("no test under --tests names a profile, so there is no fault to inject");
        }
        return all;
    }

    /** Faults run on a pool's threads, which do not see the user's classes by themselves. */
    private static RunRecord run(UserClasses own, ClassLoader loader, RunOptions options) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return own.runner(BenchSource.find().emulated(), options).run(options);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private void print(FaultMatrix matrix) {
        PrintWriter out = terminal.out();
        List<Rule> rules = matrix.profile().rules();
        out.println(matrix.profile().name());
        Table legend = new Table();
        IntStream.range(0, rules.size())
                .forEach(i -> legend.row(
                        "%2d".formatted(i + 1),
                        rules.get(i).id(),
                        matrix.analogRules().contains(rules.get(i)) ? "(needs an analog capture)" : ""));
        legend.print(out, "  ");
        out.println();
        String numbers = IntStream.rangeClosed(1, rules.size())
                .mapToObj("%2d"::formatted)
                .collect(Collectors.joining(" "));
        Table table = new Table().row("fault", numbers, "");
        for (FaultMatrix.Row row : matrix.rows()) {
            String cells = rules.stream().map(rule -> " " + cell(row, rule)).collect(Collectors.joining(" "));
            String how = row.isCaught() && row.tripped().isEmpty() ? " by a test's own checks" : "";
            table.row(row.fault().name(), cells, terminal.paint(row.isCaught() ? "caught" : "ESCAPED", 0) + how);
        }
        table.print(out, "  ");
        out.println();
        terminal.flush();
    }

    private static char cell(FaultMatrix.Row row, Rule rule) {
        boolean due = row.fault().trips().contains(rule);
        return row.tripped().contains(rule.id()) ? (due ? 'X' : 'x') : (due ? '!' : '.');
    }
}
