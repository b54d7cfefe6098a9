package dev.busbench.station.internal.quality;

import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A board's acceptance certificate, on one A4 page. What does not fit is counted, and the worst is always shown. */
public final class Certificate {
    private static final int MOST_RULES = 24;
    private static final int MOST_MEASUREMENTS = 26;
    private static final int USUAL_FACTS = 11;

    private static final int MOST_NOT_JUDGED = 5;
    private static final int LONGEST_LINE = 240;
    private static final int MOST_ATTEMPTS = 4;
    private static final int LONGEST_SERIAL = 140;

    private Certificate() {}

    /** The attempt that decides about a board: the latest real one, or with none the latest. There must be one. */
    public static BoardRecord deciding(List<BoardRecord> history) {
        return history.stream()
                .filter(record -> !record.emulated())
                .reduce((earlier, later) -> later)
                .orElse(history.get(history.size() - 1));
    }

    /** Why this record does not accept its board; empty if it does. {@code history} is oldest first. */
    public static Optional<String> refusal(BoardRecord record, List<BoardRecord> history) {
        if (record.emulated()) {
            return Optional.of("EMULATED board, no hardware was tested");
        }
        if (record.outcome() != Outcome.PASS) {
            return Optional.of("the outcome is " + record.outcome().name());
        }
        Outcome latest = history.isEmpty() ? Outcome.PASS : deciding(history).outcome();
        return latest == Outcome.PASS
                ? Optional.empty()
                : Optional.of("the latest attempt's outcome is " + latest.name());
    }

    /** The certificate of one record, among all records of its serial number, oldest first. */
    public static String html(BoardRecord record, List<BoardRecord> history) {
        Optional<String> refusal = refusal(record, history);
        String title = refusal.isEmpty() ? "Acceptance certificate" : "Test record, not a certificate";
        // What was not judged takes its room from the measurements, at two rows a line. So do further facts, at one.
        int room = MOST_MEASUREMENTS
                - 2 * Math.min(MOST_NOT_JUDGED, RecordWording.notJudged(record).size())
                - 2;
        Map<String, String> facts = facts(
                record,
                USUAL_FACTS
                        + room
                        - Math.min(room / 3, RecordWording.measurements(record).size()));
        HtmlPage page = new HtmlPage()
                .add("h1", "", title)
                .add("p", "serial", "Serial number " + Markup.shorten(record.serial(), LONGEST_SERIAL))
                .add(
                        "p",
                        refusal.isEmpty() ? "banner pass" : "banner fail",
                        refusal.map(why -> "NOT ACCEPTED: " + why).orElse("ACCEPTED"))
                .facts(facts);
        rules(page, record);
        measurements(page, RecordWording.measurements(record), room - Math.max(0, facts.size() - USUAL_FACTS));
        notJudged(page, record);
        attempts(page, record, history);
        if (refusal.isEmpty()) {
            page.add("p", "signature muted", "Name, date and signature");
        }
        return page.document(title + ": " + record.serial(), "certificate");
    }

    private static Map<String, String> facts(BoardRecord record, int most) {
        Map<String, String> all = RecordWording.facts(record);
        if (all.size() <= most) {
            return all;
        }
        Map<String, String> shown = new LinkedHashMap<>();
        all.entrySet().stream().limit(most - 1L).forEach(row -> shown.put(row.getKey(), row.getValue()));
        shown.put("and", (all.size() - shown.size()) + " more, which 'busbench records show' lists");
        return shown;
    }

    private static void rules(HtmlPage page, BoardRecord record) {
        List<RuleRecord> rules = RecordWording.rules(record);
        page.add("h2", "", "Rules: " + RecordWording.ruleCounts(record) + shown(rules, MOST_RULES))
                .raw("<div class='rules'>");
        rules.stream()
                .sorted(Comparator.comparing((RuleRecord rule) -> rule.verdict() != Verdict.PASS)
                        .thenComparing(RuleRecord::verdict)
                        .reversed())
                .limit(MOST_RULES)
                .forEach(rule -> page.raw("<div>")
                        .add("span", rule.verdict().toString(), rule.verdict())
                        .add("span", "", rule.id())
                        .raw("</div>"));
        page.raw("</div>");
    }

    private static void measurements(HtmlPage page, List<MeasurementRecord> all, int most) {
        long marginal = all.stream().filter(MeasurementRecord::marginal).count();
        page.add(
                "h2",
                "",
                "Measurements: " + RecordWording.counts(all.stream().map(MeasurementRecord::verdict))
                        + (marginal == 0 ? "" : "; " + marginal + " marginal") + shown(all, most));
        if (!all.isEmpty()) {
            page.measurements(all.stream()
                    .sorted(Comparator.comparing(MeasurementRecord::verdict)
                            .thenComparing(MeasurementRecord::marginal)
                            .reversed())
                    .limit(most)
                    .toList());
        }
    }

    private static void notJudged(HtmlPage page, BoardRecord record) {
        List<String> lines = RecordWording.notJudged(record);
        if (record.run() != null) {
            page.add(
                    "h2",
                    "",
                    "Not judged: "
                            + (lines.isEmpty()
                                    ? "nothing"
                                    : NotJudged.counts(record.run().notJudged())) + shown(lines, MOST_NOT_JUDGED));
        }
        lines.stream()
                .limit(MOST_NOT_JUDGED)
                .forEach(line -> page.add("div", "omission", Markup.shorten(line, LONGEST_LINE)));
    }

    private static String shown(List<?> all, int most) {
        return all.size() > most ? " (" + most + " of " + all.size() + " shown, the worst first)" : "";
    }

    private static void attempts(HtmlPage page, BoardRecord record, List<BoardRecord> history) {
        List<Integer> others = IntStream.range(0, history.size())
                .filter(i -> !history.get(i).id().equals(record.id()))
                .boxed()
                .toList();
        page.add(
                "h2",
                "",
                "Other attempts: " + (others.isEmpty() ? "none" : others.size())
                        + (others.size() > MOST_ATTEMPTS ? " (the first and the latest are shown)" : ""));
        if (others.isEmpty()) {
            return;
        }
        page.table("", "attempt", "started", "station", "operator", "outcome");
        for (int i = 0; i < others.size(); i++) {
            if (i == 0 || i > others.size() - MOST_ATTEMPTS) {
                BoardRecord other = history.get(others.get(i));
                page.row(
                        other.outcome().toString(),
                        (others.get(i) + 1) + " of " + history.size(),
                        RecordWording.time(other.started()),
                        other.station(),
                        other.operator(),
                        other.outcome() + (other.emulated() ? " (emulated)" : ""));
            }
        }
        page.raw("</table>");
    }
}
