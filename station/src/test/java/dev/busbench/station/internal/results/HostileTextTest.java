package dev.busbench.station.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.station.internal.quality.Certificate;
import dev.busbench.station.internal.quality.HistoryPage;
import dev.busbench.station.internal.quality.StatsPage;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text from a user or a device stays text in each page about stored records. */
class HostileTextTest {
    private static final String TEXT = "<script>'\"${1+1}\0\uD800";

    @Test
    void inTheCertificateTheHistoryAndTheYield(@TempDir Path folder) {
        BoardRecord record = Boards.ended(
                Boards.begun("id", TEXT, 0, true),
                Outcome.FAIL,
                List.of(new MeasurementRecord(TEXT, 2.0, TEXT, 0.0, 1.0, Verdict.FAIL, false)));
        List<BoardRecord> history = List.of(Boards.begun("earlier", TEXT, 0, true), record);
        try (Results results = Databases.open(folder.resolve("r.db").toString(), folder)) {
            results.finish(record);
            Query all = Query.all(true);

            assertThat(List.of(
                            Certificate.html(record, history),
                            HistoryPage.html(TEXT, history, any -> TEXT),
                            StatsPage.html(results.stats(all), all)))
                    .allSatisfy(page -> assertThat(page)
                            .contains("&lt;script&gt;&#39;&quot;${1+1}\\u0000\\ud800")
                            .doesNotContain("<script", "'\"", "\0", "\uD800"));
        }
    }
}
