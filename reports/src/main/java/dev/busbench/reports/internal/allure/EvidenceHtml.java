package dev.busbench.reports.internal.allure;

import static dev.busbench.reports.internal.markup.Markup.escape;

import dev.busbench.output.internal.Plural;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.Measurement;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.chart.Histogram;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Violation;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A test's waveform and tables, as the HTML that Allure shows on the test's page. */
public final class EvidenceHtml {
    private static final int VIOLATIONS_SHOWN = 3;
    public static final String STYLE = """
            <style>.bb svg{max-width:100%;height:auto}.bb h4{margin:18px 0 4px}.bb .scroll{overflow-x:auto}\
            .bb table{border-collapse:collapse;width:100%;font-size:13px}\
            .bb th,.bb td{padding:4px 10px 4px 0;border-top:1px solid #e5e7eb;text-align:left;vertical-align:top}\
            .bb th,.bb small,.bb .not-observed{color:#57606a}.bb .n{text-align:right;white-space:nowrap}\
            .bb a{color:#0969da;font-weight:bold;text-decoration:underline}\
            .bb b{white-space:nowrap}.bb .pass{color:#1a7f4b}.bb .fail{color:#cf222e}.bb .inconclusive{color:#9a6700}\
            .bb figure{display:inline-block;vertical-align:bottom;width:250px;margin:12px 14px 0 0;font-size:13px}</style>""";

    private final StringBuilder html = new StringBuilder("<div class='bb'>").append(STYLE);

    private EvidenceHtml() {}

    public static String of(Evidence evidence, String waveform) {
        EvidenceHtml page = new EvidenceHtml();
        page.html.append(waveform);
        if (evidence.outcome().isCutShort()) {
            page.html
                    .append(evidence.outcome() == Outcome.ERROR ? "<p>The bench broke" : "<p>The run was stopped")
                    .append(", so this trace says nothing about the rules.</p>");
        } else {
            page.rules(evidence.judgement());
            page.notJudged(evidence.ruling().notJudged());
        }
        page.measurements(evidence.measurements());
        page.timings(evidence);
        return page.html.append("</div>").toString();
    }

    /** The figures of a test over all rounds of a soak. */
    public static String ofSum(TestRecord test) {
        EvidenceHtml page = new EvidenceHtml();
        page.figures("Figures over all rounds", test);
        return page.html.append("</div>").toString();
    }

    /** What the record alone says of a test, under a line that names what is {@code lost}. */
    public static String ofRecord(TestRecord test, String lost) {
        EvidenceHtml page = new EvidenceHtml();
        page.html.append("<p>").append(escape(lost)).append("</p>");
        page.table(
                "Rules, over " + Plural.of(test.transactions(), "transaction"),
                "Rule",
                List.of("Checked", "Failed"),
                test.rules().stream()
                        .map(rule -> row(rule.verdict(), escape(rule.id()), Stream.of(rule.checked(), rule.failures())))
                        .toList());
        page.notJudged(test.notJudged());
        page.table(
                "Measurements",
                "Name",
                List.of("Value", "Low", "High"),
                test.measurements().stream()
                        .map(one -> row(
                                one.verdict(),
                                escape(one.name()),
                                Stream.of(one.value(), one.low(), one.high())
                                        .map(value -> value == null ? "–" : figure(new Unit(one.unit()), value))))
                        .toList());
        page.figures("Timing", test);
        test.answers()
                .forEach(one -> page.html
                        .append("<p>")
                        .append(escape(one.question() + " " + one.answer()))
                        .append("</p>"));
        return page.html.append("</div>").toString();
    }

    private void figures(String title, TestRecord test) {
        table(
                title,
                "Figure",
                List.of("Count", "Min", "Mean", "Max"),
                test.timings().stream()
                        .map(sum -> {
                            Unit unit = new Unit(sum.unit());
                            return row(
                                    sum.verdict(),
                                    escape(sum.name()),
                                    Stream.of(
                                            sum.count(),
                                            figure(unit, sum.min()),
                                            figure(unit, sum.mean()),
                                            figure(unit, sum.max())));
                        })
                        .toList());
    }

    private void rules(Judgement judgement) {
        long count = judgement.transactions();
        table(
                "Rules, over " + Plural.of(count, "transaction"),
                "Rule",
                List.of("Checked", "Failed"),
                judgement.rules().stream()
                        .sorted(Comparator.comparing(RuleResult::verdict).reversed())
                        .map(rule -> row(rule.verdict(), describe(rule), Stream.of(rule.checked(), rule.failures())))
                        .toList());
    }

    private static String describe(RuleResult result) {
        List<Violation> places = result.violations().isEmpty() ? result.doubts() : result.violations();
        return "<b>" + escape(result.rule().label()) + "</b> <small>"
                + escape(result.rule().text()) + "</small>"
                + places.stream()
                        .limit(VIOLATIONS_SHOWN)
                        .map(place -> "<div class='" + result.verdict() + "'>" + escape(place) + "</div>")
                        .collect(Collectors.joining());
    }

    /** The rule table shows which rules were not observed, and the test's message why it was skipped. */
    private void notJudged(List<Fact> facts) {
        List<String> lines = NotJudged.lines(
                facts.stream().filter(fact -> fact.kind().isAboutTraffic()).toList());
        if (!lines.isEmpty()) {
            html.append("<h4>Not judged</h4>");
            lines.forEach(line -> html.append("<div>").append(escape(line)).append("</div>"));
        }
    }

    private void measurements(List<Measurement> measurements) {
        table(
                "Measurements",
                "Name",
                List.of("Value", "Limits"),
                measurements.stream()
                        .map(measured -> row(
                                measured.verdict(),
                                escape(measured.name()),
                                Stream.of(figure(measured.limits().unit(), measured.value()), measured.limits())))
                        .toList());
    }

    private void timings(Evidence evidence) {
        List<Distribution> timings = evidence.timings();
        table(
                "Timing",
                "Figure",
                List.of("Count", "Min", "Mean", "p99", "Max", "Limits", "Margin"),
                timings.stream()
                        .map(timing -> timingRow(timing, evidence.verdictOf(timing)))
                        .toList());
        timings.stream()
                .filter(timing -> timing.count() > 0)
                .forEach(timing -> html.append("<figure><figcaption>")
                        .append(escape(timing.name()))
                        .append("</figcaption>")
                        .append(Histogram.svg(timing))
                        .append("</figure>"));
    }

    private static String timingRow(Distribution timing, Verdict verdict) {
        Unit unit = timing.unit();
        return row(
                verdict,
                escape(timing.name()),
                Stream.of(
                        timing.count(),
                        figure(unit, timing.min()),
                        figure(unit, timing.mean()),
                        figure(unit, timing.p99()),
                        figure(unit, timing.max()),
                        timing.limits(),
                        figure(unit, timing.margin())));
    }

    private static String figure(Unit unit, double value) {
        return Double.isFinite(value) ? unit.format(value) : "–";
    }

    public static String row(Verdict verdict, String subjectHtml, Stream<?> figures) {
        return "<tr><td><b class='" + verdict + "'>" + verdict + "</b></td><td>" + subjectHtml + "</td>"
                + figures.map(figure -> "<td class='n'>" + escape(figure) + "</td>")
                        .collect(Collectors.joining())
                + "</tr>";
    }

    private void table(String title, String subject, List<String> figures, List<String> rows) {
        if (rows.isEmpty()) {
            return;
        }
        html.append("<h4>" + title + "</h4><div class='scroll'><table><tr><th>Verdict</th><th>" + subject + "</th>");
        figures.forEach(name -> html.append("<th class='n'>").append(name).append("</th>"));
        html.append("</tr>").append(String.join("", rows)).append("</table></div>");
    }
}
