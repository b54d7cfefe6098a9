package dev.busbench.station.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.junit.Suite;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Made-up records, and what must hold for them on either database. */
final class Boards {
    static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private Boards() {}

    static BoardRecord begun(String id, String serial, int second, boolean emulated) {
        return new BoardRecord(
                1,
                id,
                serial,
                "line",
                "left",
                "ann",
                "demo",
                START.plusSeconds(second).toString(),
                null,
                Outcome.ABORTED,
                emulated,
                Map.of("bench", "00"),
                "runs",
                null,
                1,
                List.of());
    }

    static BoardRecord ended(
            BoardRecord begun, Outcome outcome, List<MeasurementRecord> values, TimingRecord... timings) {
        TestRecord test = new TestRecord(
                "supply",
                "Supply",
                "demo",
                Suite.REGRESSION,
                Side.BOTH,
                outcome,
                "",
                1,
                1,
                1,
                List.of(),
                values,
                List.of(timings),
                null,
                List.of(),
                0,
                0,
                0,
                List.of());
        RunRecord run = new RunRecord(
                1,
                outcome,
                begun.started(),
                1,
                "serial",
                1,
                null,
                List.of(),
                Map.of(),
                1,
                List.of(),
                List.of(test),
                null,
                null,
                true,
                List.of(),
                List.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                false);
        return begun.endedWith(run, START.plusSeconds(9999));
    }

    static List<MeasurementRecord> volts(double value) {
        return List.of(
                new MeasurementRecord("rail", value, "V", 3.0, 3.6, value > 3.6 ? Verdict.FAIL : Verdict.PASS, false));
    }

    static void keepsOddText(String database, Path folder) throws SQLException {
        List<String> serials =
                List.of("<b>x", "=1+1", "../x", "a'b", "%", "'; DROP TABLE records; --", "a\0b\1\uD800", "\\u0000");
        List<BoardRecord> records = serials.stream()
                .map(serial -> ended(
                        begun("odd" + serials.indexOf(serial), serial, 0, true),
                        Outcome.FAIL,
                        List.of(
                                new MeasurementRecord(serial, Double.NaN, "", null, null, Verdict.FAIL, false),
                                new MeasurementRecord(serial, 2.0, "", null, null, Verdict.PASS, false))))
                .toList();
        try (Results results = Databases.open(database, folder)) {
            records.forEach(results::finish);
        }
        try (Results results = Databases.openExisting(database)) {
            records.forEach(
                    record -> assertThat(results.history(record.serial())).containsExactly(record));
            assertThat(results.stats(Query.all(true)).figures())
                    .extracting(Stats.MeasurementStats::name)
                    .containsExactlyElementsOf(serials);
        }
        try (Connection sql =
                DriverManager.getConnection(database.startsWith("jdbc:") ? database : "jdbc:sqlite:" + database)) {
            assertThat(Sql.number(sql, "SELECT count(name) FROM measurements WHERE value = 2"))
                    .isEqualTo(serials.size());
        }
    }
}
