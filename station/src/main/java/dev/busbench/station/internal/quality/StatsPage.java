package dev.busbench.station.internal.quality;

import dev.busbench.station.internal.results.Failures;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Stats;
import java.util.List;

/** The page that shows whether a line is drifting. */
public final class StatsPage {
    private static final int MOST_CAUSES = 20;
    /** The Cpk below which a process is commonly held not to be capable. */
    private static final double CAPABLE = 1.33;

    private StatsPage() {}

    /** Yield, the Pareto of failures, and each measurement's histogram, trend and Cpk. */
    public static String html(Stats stats, Query query) {
        HtmlPage page = new HtmlPage().add("h1", "", "Yield and drift").add("p", "muted", RecordWording.scope(query));
        if (query.emulated()) {
            page.add("p", "banner marginal", "EMULATED boards: these figures say nothing about a real line.");
        }
        page.raw("<div class='tiles'>");
        tile(
                page,
                "first-pass yield",
                RecordWording.percent(stats.passedFirst(), stats.boards()),
                stats.passedFirst() + " of " + stats.boards() + " boards");
        tile(
                page,
                "final yield",
                RecordWording.percent(stats.passedLast(), stats.boards()),
                stats.passedLast() + " of " + stats.boards() + " boards");
        if (stats.noAnswer() > 0) {
            tile(page, Failures.NO_ANSWER, stats.noAnswer(), RecordWording.neverAnswered(stats));
        }
        tile(page, "records", RecordWording.records(stats), RecordWording.outcomes(stats));
        page.raw("</div>").add("h2", "", "Failures");
        List<Stats.Cause> causes = stats.pareto().stream().limit(MOST_CAUSES).toList();
        if (causes.isEmpty()) {
            page.add("p", "muted", "None.");
        } else {
            page.add(
                            "p",
                            "muted",
                            "Failed records by cause (" + causes.size() + " of "
                                    + stats.pareto().size() + " causes). A record may have several.")
                    .raw(Charts.pareto(causes, stats.failed()));
        }
        page.add("h2", "", "Measurements");
        if (stats.figures().isEmpty()) {
            page.add("p", "muted", "None.");
        }
        stats.figures().forEach(figure -> figure(page, figure));
        return page.document("Yield and drift", "");
    }

    private static void tile(HtmlPage page, String name, Object number, String detail) {
        page.raw("<div>")
                .add("span", "", name)
                .add("b", "", number)
                .add("span", "muted", detail)
                .raw("</div>");
    }

    private static void figure(HtmlPage page, Stats.MeasurementStats figure) {
        String unit = figure.unit();
        boolean weak = figure.cpk() != null && figure.cpk() < CAPABLE;
        Charts charts = new Charts(figure);
        page.raw("<section>")
                .add("h3", "", figure.name())
                .table("", "values", "low", "high", "min", "mean", "max", "deviation", "Cpk")
                .row(
                        weak ? "fail" : "",
                        figure.count(),
                        RecordWording.value(figure.low(), unit),
                        RecordWording.value(figure.high(), unit),
                        RecordWording.value(figure.min(), unit),
                        RecordWording.value(figure.mean(), unit),
                        RecordWording.value(figure.max(), unit),
                        RecordWording.value(figure.deviation(), unit),
                        RecordWording.cpk(figure) + (weak ? ", below " + CAPABLE : ""))
                .raw("</table>" + charts.histogram() + charts.trend() + "</section>");
    }
}
