package dev.busbench.station.internal.quality;

import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.station.internal.results.BoardRecord;
import java.util.List;
import java.util.function.Function;

/** The page that shows what happened to one board. */
public final class HistoryPage {
    private HistoryPage() {}

    /** Every attempt, oldest first. {@code link} gives the address of a record's report, or an empty string. */
    public static String html(String serial, List<BoardRecord> records, Function<BoardRecord, String> link) {
        HtmlPage page = new HtmlPage()
                .add("h1", "", "Board " + serial)
                .add("p", "muted", records.isEmpty() ? "No record." : "Every attempt, oldest first.");
        for (int i = 0; i < records.size(); i++) {
            BoardRecord record = records.get(i);
            page.raw("<section>")
                    .add(
                            "h3",
                            record.outcome().toString(),
                            "Attempt " + (i + 1) + " of " + records.size() + ": "
                                    + record.outcome().name() + (record.emulated() ? " (EMULATED board)" : ""));
            RecordWording.problems(record)
                    .forEach(problem -> page.add("p", record.outcome().toString(), problem));
            RecordWording.notJudged(record).forEach(line -> page.add("p", "muted", "not judged: " + line));
            RecordWording.answers(record).forEach(answer -> page.add("p", "", answer));
            page.facts(record).add("p", "", "Rules: " + RecordWording.ruleCounts(record));
            List<MeasurementRecord> measurements = RecordWording.measurements(record);
            if (!measurements.isEmpty()) {
                page.raw(i == records.size() - 1 ? "<details open>" : "<details>")
                        .add(
                                "summary",
                                "",
                                "Measurements: "
                                        + RecordWording.counts(
                                                measurements.stream().map(MeasurementRecord::verdict)))
                        .measurements(measurements)
                        .raw("</details>");
            }
            String address = link.apply(record);
            page.raw(
                            address.isEmpty()
                                    ? ""
                                    : "<p><a href='" + Markup.escape(address) + "'>More on this attempt</a></p>")
                    .raw("</section>");
        }
        return page.document("Board " + serial, "");
    }
}
