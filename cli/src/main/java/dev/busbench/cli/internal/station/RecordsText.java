package dev.busbench.cli.internal.station;

import dev.busbench.cli.internal.terminal.Table;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.Names;
import dev.busbench.station.internal.quality.RecordWording;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Failures;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints board records and their statistics for people. */
record RecordsText(Terminal terminal) {
    private static final String BARS = "▁▂▃▄▅▆▇█";
    private static final int WIDEST = 48;
    private static final int LONGEST_BAR = 20;

    void list(List<BoardRecord> records) {
        Table table = new Table().row("started", "serial", "outcome", "profile", "station", "fixture", "operator");
        records.forEach(record -> table.row(
                RecordWording.time(record.started()),
                Names.printable(record.serial()),
                paint(record),
                Names.printable(record.profile()),
                Names.printable(record.station()),
                Names.printable(record.fixture()),
                Names.printable(record.operator())));
        table.print(terminal.out(), "");
    }

    void history(String serial, List<BoardRecord> records) {
        line("board " + serial);
        for (int i = 0; i < records.size(); i++) {
            BoardRecord record = records.get(i);
            line("");
            terminal.out().println("attempt " + (i + 1) + " of " + records.size() + ": " + paint(record));
            RecordWording.problems(record).forEach(problem -> line("  " + problem));
            RecordWording.notJudged(record).forEach(omission -> line("  not judged: " + omission));
            RecordWording.answers(record).forEach(answer -> line("  " + answer));
            Table facts = new Table();
            RecordWording.facts(record).forEach((name, value) -> row(facts, name, value));
            row(facts, "folder", record.folder());
            row(facts, "rules", RecordWording.ruleCounts(record));
            facts.print(terminal.out(), "  ");
            if (!RecordWording.measurements(record).isEmpty()) {
                Table table = new Table().row("measurement", "value", "low", "high", "verdict");
                RecordWording.measurements(record)
                        .forEach(m -> row(
                                table,
                                m.name(),
                                RecordWording.value(m.value(), m.unit()),
                                RecordWording.value(m.low(), m.unit()),
                                RecordWording.value(m.high(), m.unit()),
                                RecordWording.verdict(m)));
                line("");
                table.print(terminal.out(), "  ");
            }
        }
    }

    void stats(Stats stats, Query query) {
        line(RecordWording.scope(query));
        Table sums = new Table()
                .row("records", RecordWording.records(stats), RecordWording.outcomes(stats))
                .row(
                        "first-pass yield",
                        RecordWording.percent(stats.passedFirst(), stats.boards()),
                        stats.passedFirst() + " of " + stats.boards() + " boards")
                .row(
                        "final yield",
                        RecordWording.percent(stats.passedLast(), stats.boards()),
                        stats.passedLast() + " of " + stats.boards() + " boards");
        if (stats.noAnswer() > 0) {
            sums.row(Failures.NO_ANSWER, stats.noAnswer(), RecordWording.neverAnswered(stats));
        }
        sums.print(terminal.out(), "  ");
        if (!stats.pareto().isEmpty()) {
            line("");
            line("failed records, by cause");
            Table table = new Table();
            double most = stats.pareto().get(0).records();
            stats.pareto()
                    .forEach(cause -> row(
                            table,
                            cause.records(),
                            "█".repeat((int) Math.ceil(LONGEST_BAR * cause.records() / most)),
                            cause.name()));
            table.print(terminal.out(), "  ");
        }
        stats.figures().forEach(this::figure);
    }

    private void figure(Stats.MeasurementStats figure) {
        Function<@Nullable Double, String> value = number -> RecordWording.value(number, figure.unit());
        double[] bins =
                figure.histogram().stream().mapToDouble(Long::doubleValue).toArray();
        double most = Arrays.stream(bins).max().orElse(1);
        line("");
        line(figure.name() + ": Cpk " + RecordWording.cpk(figure) + ", n = " + figure.count());
        Table table = new Table();
        row(table, "limits", "low " + value.apply(figure.low()) + ", high " + value.apply(figure.high()));
        row(table, "mean", value.apply(figure.mean()) + ", deviation " + value.apply(figure.deviation()));
        row(
                table,
                "histogram",
                value.apply(figure.min()) + " |"
                        + Arrays.stream(bins)
                                .mapToObj(count -> count == 0 ? " " : bar(count / most))
                                .collect(Collectors.joining())
                        + "| " + value.apply(figure.max()));
        row(table, "trend", "oldest |" + trend(figure) + "| newest");
        table.print(terminal.out(), "  ");
    }

    /** On the scale of all the values, so that noise looks flat and only a drift slopes. */
    private static String trend(Stats.MeasurementStats figure) {
        List<Stats.Point> points = figure.trend();
        int width = Math.min(WIDEST, points.size());
        double range = figure.max() - figure.min();
        return IntStream.range(0, width)
                .mapToObj(i -> points.subList(i * points.size() / width, (i + 1) * points.size() / width))
                .map(group -> group.stream().collect(Collectors.averagingDouble(Stats.Point::value)))
                .map(mean -> bar(range > 0 ? (mean - figure.min()) / range : 0.5))
                .collect(Collectors.joining());
    }

    private static String bar(double share) {
        return String.valueOf(BARS.charAt(Math.max(0, Math.min(BARS.length() - 1, (int) (share * BARS.length())))));
    }

    private String paint(BoardRecord record) {
        return terminal.paint(record.outcome().name(), 0) + (record.emulated() ? " (emulated)" : "");
    }

    private static void row(Table table, Object... cells) {
        table.row(Arrays.stream(cells)
                .map(cell -> Names.printable(cell.toString()))
                .toArray());
    }

    private void line(String text) {
        terminal.out().println(Names.printable(text));
    }
}
