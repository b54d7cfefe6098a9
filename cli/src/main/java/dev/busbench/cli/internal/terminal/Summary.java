package dev.busbench.cli.internal.terminal;

import dev.busbench.input.Names;
import dev.busbench.output.internal.Plural;
import dev.busbench.record.internal.Cause;
import dev.busbench.record.internal.ComparisonRecord;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.RunWording;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.check.CaptureCheck;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prints the result of a run or a check: the rule table, what went wrong, and the verdict last. */
public record Summary(Terminal terminal, RunRecord record) {
    private static final int MOST_LINES_PER_TEST = 5;
    private static final int MOST_LINES_OF_COMPARISON = 30;

    public void print(boolean json, @Nullable Path report) {
        PrintWriter out = terminal.out();
        if (json) {
            out.print(RecordJson.write(record));
            if (report != null) {
                terminal.progress("report: " + report);
            }
            return;
        }
        record.parameters().keySet().forEach(this::rules);
        record.tests().stream()
                .filter(test -> test.verdict() == Outcome.SKIPPED)
                .forEach(this::problem);
        Cause.among(record.ownTests()).forEach(this::cause);
        record.unexplainedVerdict().ifPresent(this::problem);
        notJudged();
        out.println();
        Optional.ofNullable(record.comparison()).ifPresent(this::comparison);
        Optional.ofNullable(record.soak())
                .ifPresent(soak ->
                        out.println("rounds: " + soak.rounds() + ", of which " + soak.failedRounds() + " failed"));
        String verdict = record.verdict() == Outcome.ERROR
                ? "BENCH ERROR"
                : record.verdict().name();
        out.println(terminal.paint(verdict, 0) + ": " + RunWording.counts(record)
                + (record.notJudged().isEmpty()
                        ? ""
                        : "; not judged: " + Names.printable(NotJudged.summary(record.notJudged()))));
        if (report != null) {
            out.println("report: " + report);
        }
    }

    /** The rule table and the list of skipped tests have said the rest. */
    private void notJudged() {
        List<String> lines = NotJudged.lines(record.notJudged().stream()
                .filter(fact -> fact.kind() == Fact.Kind.WAIVED
                        || fact.kind() == Fact.Kind.BENCH_LIMIT
                        || (fact.kind().isAboutTraffic()
                                && fact.kind() != Fact.Kind.CUT
                                && fact.kind() != Fact.Kind.PROVOKED))
                .toList());
        if (!lines.isEmpty()) {
            terminal.out().println();
            terminal.out().println("not judged");
            lines.forEach(line -> terminal.out().println("  " + Names.printable(line)));
        }
    }

    private void comparison(ComparisonRecord found) {
        PrintWriter out = terminal.out();
        List<String> lines = found.lines();
        out.println(terminal.paint(found.verdict().toString(), 0) + ": "
                + found.asTest().name());
        lines.stream().limit(MOST_LINES_OF_COMPARISON).forEach(line -> out.println("  " + Names.printable(line)));
        if (lines.size() > MOST_LINES_OF_COMPARISON) {
            out.println("  and " + (lines.size() - MOST_LINES_OF_COMPARISON) + " more lines in the report");
        }
        out.println();
    }

    static String checked(RuleRecord rule) {
        return rule.checked() + (rule.failures() > 0 ? " (" + rule.failures() + " failed)" : "");
    }

    private void rules(String profile) {
        if (record.rules().stream().noneMatch(rule -> rule.profile().equals(profile))) {
            return;
        }
        terminal.out().println();
        terminal.out().println(profile);
        if (isCheck() && new FigureTable(terminal, record.tests().get(0)).suits()) {
            new FigureTable(terminal, record.tests().get(0)).print();
            return;
        }
        Table table = new Table().row("", "rule", "verdict", "checked");
        for (RuleRecord rule : record.rules()) {
            if (rule.profile().equals(profile)) {
                table.row(
                        rule.number() > 0 ? "%2d".formatted(rule.number()) : "",
                        rule.id(),
                        terminal.paint(rule.verdict().toString(), 0),
                        checked(rule));
            }
        }
        table.print(terminal.out(), "  ");
    }

    private void cause(Cause cause) {
        problem(cause.test());
        if (!cause.others().isEmpty()) {
            terminal.out().println("  the same in " + Plural.of(cause.others().size(), "more test") + ":");
            cause.others().forEach(test -> terminal.out().println("    " + Names.printable(test)));
        }
    }

    private void problem(TestRecord test) {
        PrintWriter out = terminal.out();
        out.println();
        out.println(terminal.paint(test.verdict().toString(), 0) + ": " + Names.printable(test.name())
                + (isCheck() || record.unexplainedVerdict().equals(Optional.of(test))
                        ? ""
                        : " [" + test.group() + "]"));
        List<String> lines =
                test.message().lines().filter(line -> !line.isBlank()).toList();
        int shown = isCheck() ? lines.size() : Math.min(lines.size(), MOST_LINES_PER_TEST);
        lines.subList(0, shown).forEach(line -> out.println("  " + Names.printable(line)));
        if (shown < lines.size()) {
            out.println("  and " + (lines.size() - shown) + " more lines in the report");
        }
    }

    private boolean isCheck() {
        return record.bench().equals(CaptureCheck.BENCH);
    }
}
