package dev.busbench.reports.internal.baseline;

import static dev.busbench.reports.internal.markup.Markup.escape;

import dev.busbench.record.internal.ComparisonRecord;
import dev.busbench.record.internal.ComparisonRecord.Drift;
import dev.busbench.reports.internal.allure.EvidenceHtml;
import dev.busbench.timing.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison as HTML, for its entry in the report and for a page of its own. */
public final class ComparisonHtml {
    private static final int MOST_VIEWS_OF_A_KIND = 4;
    private static final int MOST_LINES = 12;
    private static final String STYLE = """
            <style>.bb .pair{display:flex;flex-wrap:wrap;gap:8px;align-items:flex-start}\
            .bb .pair svg{flex:1 1 480px;min-width:0}</style>""";

    private ComparisonHtml() {}

    public static String page(String content) {
        return "<!DOCTYPE html><html lang='en'><meta charset='utf-8'><title>busbench: comparison</title>"
                + "<meta name='viewport' content='width=device-width'>"
                + "<body style='font:14px system-ui,sans-serif;margin:24px'>" + content + "</body></html>\n";
    }

    public static String of(ComparisonRecord found, List<SideBySide> views) {
        StringBuilder html = new StringBuilder("<div class='bb'>" + EvidenceHtml.STYLE + STYLE);
        html.append("<h3>Comparison with the baseline: " + verdict(found.verdict()) + "</h3>");
        List<String> lines = found.lines();
        html.append(list(lines.stream().limit(MOST_LINES)));
        if (lines.size() > MOST_LINES) {
            html.append("<details><summary>" + (lines.size() - MOST_LINES) + " more</summary>"
                    + list(lines.stream().skip(MOST_LINES)) + "</details>");
        }
        Stream.of(true, false)
                .flatMap(drift ->
                        views.stream().filter(view -> view.isDrift() == drift).limit(MOST_VIEWS_OF_A_KIND))
                .forEach(view -> html.append("<h4>" + escape(view.caption()) + "</h4><div class='pair'>"
                        + view.svg(view.before(), "baseline") + view.svg(view.now(), "this run") + "</div>"));
        html.append("<h4>Figures</h4><div class='scroll'><table><tr><th>Verdict</th><th>Figure</th>");
        Stream.of("Baseline", "This run", "Drift", "Allowed")
                .forEach(name -> html.append("<th class='n'>" + name + "</th>"));
        html.append("</tr>");
        found.figures().stream()
                .sorted(Comparator.comparing(Drift::verdict).reversed())
                .forEach(drift -> html.append(row(drift)));
        return html.append("</table></div></div>").toString();
    }

    private static String list(Stream<String> lines) {
        return lines.map(line -> "<li>" + escape(line) + "</li>").collect(Collectors.joining("", "<ul>", "</ul>"));
    }

    private static String verdict(Object verdict) {
        return "<b class='" + verdict + "'>" + verdict + "</b>";
    }

    private static String row(Drift drift) {
        Unit unit = new Unit(drift.unit());
        return EvidenceHtml.row(
                drift.verdict(),
                escape(drift.name()) + " <small>" + escape(drift.test()) + "</small>",
                Stream.of(
                        unit.format(drift.before()),
                        unit.format(drift.now()),
                        drift.change(),
                        "±" + unit.format(drift.allowed())));
    }
}
