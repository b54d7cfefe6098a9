package dev.busbench.station.internal.quality;

import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.reports.internal.markup.Pages;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.Comparator;
import java.util.HashMap;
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

    /** A list of which only some may fit. {@code counts} sums up all of it. */
    public record Part(String counts, int total, List<?> shown) {}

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

        // What was not judged takes its room from the measurements, at two rows a line. So do further facts, at one.
        int room = MOST_MEASUREMENTS
                - 2 * Math.min(MOST_NOT_JUDGED, RecordWording.notJudged(record).size())
                - 2;
        Map<String, String> facts = facts(
                record,
                USUAL_FACTS
                        + room
                        - Math.min(room / 3, RecordWording.measurements(record).size()));
        Map<String, Object> values = new HashMap<>();
        values.put("serial", record.serial());
        values.put("shortSerial", Markup.shorten(record.serial(), LONGEST_SERIAL));
        refusal(record, history).ifPresent(why -> values.put("refusal", why));
        values.put("facts", facts);
        values.put("rules", rules(record));
        values.put(
                "measurements",
                measurements(RecordWording.measurements(record), room - Math.max(0, facts.size() - USUAL_FACTS)));
        RunRecord run = record.run();
        if (run != null) {
            values.put("notJudged", notJudged(record, run));
        }
        values.put("attempts", attempts(record, history));
        return Pages.fill(Certificate.class, "certificate.ftlh", values);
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

    private static Part rules(BoardRecord record) {
        List<RuleRecord> all = RecordWording.rules(record);
        List<RuleRecord> shown = all.stream()
                .sorted(Comparator.comparing((RuleRecord rule) -> rule.verdict() != Verdict.PASS)
                        .thenComparing(RuleRecord::verdict)
                        .reversed())
                .limit(MOST_RULES)
                .toList();
        return new Part(RecordWording.ruleCounts(record), all.size(), shown);
    }

    private static Part measurements(List<MeasurementRecord> all, int most) {
        long marginal = all.stream().filter(MeasurementRecord::marginal).count();
        String counts = RecordWording.counts(all.stream().map(MeasurementRecord::verdict))
                + (marginal == 0 ? "" : "; " + marginal + " marginal");
        List<TableRow> shown = all.stream()
                .sorted(Comparator.comparing(MeasurementRecord::verdict)
                        .thenComparing(MeasurementRecord::marginal)
                        .reversed())
                .limit(most)
                .map(TableRow::of)
                .toList();
        return new Part(counts, all.size(), shown);
    }

    private static Part notJudged(BoardRecord record, RunRecord run) {
        List<String> all = RecordWording.notJudged(record);
        List<String> shown = all.stream()
                .limit(MOST_NOT_JUDGED)
                .map(line -> Markup.shorten(line, LONGEST_LINE))
                .toList();
        return new Part(all.isEmpty() ? "nothing" : NotJudged.counts(run.notJudged()), all.size(), shown);
    }

    private static Part attempts(BoardRecord record, List<BoardRecord> history) {
        List<Integer> others = IntStream.range(0, history.size())
                .filter(i -> !history.get(i).id().equals(record.id()))
                .boxed()
                .toList();
        List<TableRow> shown = IntStream.range(0, others.size())
                .filter(i -> i == 0 || i > others.size() - MOST_ATTEMPTS)
                .mapToObj(i -> attempt(history, others.get(i)))
                .toList();
        return new Part(others.isEmpty() ? "none" : String.valueOf(others.size()), others.size(), shown);
    }

    private static TableRow attempt(List<BoardRecord> history, int index) {
        BoardRecord other = history.get(index);
        return TableRow.of(
                other.outcome().toString(),
                (index + 1) + " of " + history.size(),
                RecordWording.time(other.started()),
                other.station(),
                other.operator(),
                other.outcome() + (other.emulated() ? " (emulated)" : ""));
    }
}
