package dev.busbench.station.internal.quality;

import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.reports.internal.markup.Pages;
import dev.busbench.station.internal.results.BoardRecord;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The page that shows what happened to one board. */
public final class HistoryPage {
    private HistoryPage() {}

    /** One attempt in words. */
    public record Entry(
            BoardRecord record,
            List<String> problems,
            List<String> notJudged,
            List<String> answers,
            Map<String, String> facts,
            String ruleCounts,
            String measurementCounts,
            List<TableRow> measurements,
            String link) {}

    /** Every attempt, oldest first. {@code link} gives the address of a record's report, or an empty string. */
    public static String html(String serial, List<BoardRecord> records, Function<BoardRecord, String> link) {
        List<Entry> attempts = records.stream()
                .map(record -> entry(record, link.apply(record)))
                .toList();
        return Pages.fill(HistoryPage.class, "history.ftlh", Map.of("serial", serial, "attempts", attempts));
    }

    private static Entry entry(BoardRecord record, String link) {
        List<MeasurementRecord> measurements = RecordWording.measurements(record);
        return new Entry(
                record,
                RecordWording.problems(record),
                RecordWording.notJudged(record),
                RecordWording.answers(record),
                RecordWording.facts(record),
                RecordWording.ruleCounts(record),
                RecordWording.counts(measurements.stream().map(MeasurementRecord::verdict)),
                measurements.stream().map(TableRow::of).toList(),
                link);
    }
}
