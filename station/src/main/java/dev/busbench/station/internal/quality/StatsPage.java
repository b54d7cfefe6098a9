package dev.busbench.station.internal.quality;

import dev.busbench.reports.internal.markup.Pages;
import dev.busbench.station.internal.results.Failures;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Stats;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The page that shows whether a line is drifting. */
public final class StatsPage {
    private static final int MOST_CAUSES = 20;
    /** The Cpk below which a process is commonly held not to be capable. */
    private static final double CAPABLE = 1.33;

    private StatsPage() {}

    /** One number at the top of the page. */
    public record Tile(String name, String number, String detail) {}

    /** One measurement. Its charts are SVG. */
    public record Section(String name, TableRow row, String histogram, String trend) {}

    /** Yield, the Pareto of failures, and each measurement's histogram, trend and Cpk. */
    public static String html(Stats stats, Query query) {
        List<Stats.Cause> causes = stats.pareto().stream().limit(MOST_CAUSES).toList();
        Map<String, Object> values = new HashMap<>();
        values.put("scope", RecordWording.scope(query));
        values.put("emulated", query.emulated());
        values.put("tiles", tiles(stats));
        values.put("causes", stats.pareto().size());
        values.put("causesShown", causes.size());
        values.put("pareto", Charts.pareto(causes, stats.failed()));
        values.put(
                "measurements", stats.figures().stream().map(StatsPage::section).toList());
        return Pages.fill(StatsPage.class, "stats.ftlh", values);
    }

    private static List<Tile> tiles(Stats stats) {
        List<Tile> tiles = new ArrayList<>();
        tiles.add(share("first-pass yield", stats.passedFirst(), stats.boards()));
        tiles.add(share("final yield", stats.passedLast(), stats.boards()));
        if (stats.noAnswer() > 0) {
            tiles.add(
                    new Tile(Failures.NO_ANSWER, String.valueOf(stats.noAnswer()), RecordWording.neverAnswered(stats)));
        }
        tiles.add(new Tile("records", String.valueOf(RecordWording.records(stats)), RecordWording.outcomes(stats)));
        return tiles;
    }

    private static Tile share(String name, long passed, long boards) {
        return new Tile(name, RecordWording.percent(passed, boards), passed + " of " + boards + " boards");
    }

    private static Section section(Stats.MeasurementStats measured) {
        String unit = measured.unit();
        boolean weak = measured.cpk() != null && measured.cpk() < CAPABLE;
        TableRow row = TableRow.of(
                weak ? "fail" : "",
                measured.count(),
                RecordWording.value(measured.low(), unit),
                RecordWording.value(measured.high(), unit),
                RecordWording.value(measured.min(), unit),
                RecordWording.value(measured.mean(), unit),
                RecordWording.value(measured.max(), unit),
                RecordWording.value(measured.deviation(), unit),
                RecordWording.cpk(measured) + (weak ? ", below " + CAPABLE : ""));
        Charts charts = new Charts(measured);
        return new Section(measured.name(), row, charts.histogram(), charts.trend());
    }
}
