package dev.busbench.station.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.BenchException;
import dev.busbench.input.InputException;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteResultsTest {
    @TempDir
    Path folder;

    private String file() {
        return folder.resolve("line.db").toString();
    }

    @Test
    void yieldAndCpkMatchSumsByHand() {
        try (Results results = Databases.open(file(), folder)) {
            results.finish(Boards.ended(Boards.begun("0", "A", 0, false), Outcome.ERROR, Boards.volts(0)));
            results.finish(Boards.ended(Boards.begun("1", "A", 1, false), Outcome.PASS, Boards.volts(3.2)));
            results.finish(Boards.ended(Boards.begun("3", "B", 3, false), Outcome.PASS, Boards.volts(3.3)));
            results.finish(Boards.ended(Boards.begun("2", "B", 2, false), Outcome.FAIL, Boards.volts(3.7)));
            results.finish(Boards.ended(Boards.begun("4", "C", 4, false), Outcome.FAIL, Boards.volts(3.8)));
            results.begin(Boards.begun("5", "D", 5, false));
            results.finish(Boards.ended(
                    Boards.begun("6", "C", 6, true),
                    Outcome.PASS,
                    Boards.volts(3.0),
                    new TimingRecord("gap", "ns", 9, 1, 5, 8, 9, null, 10.0, 1.0, Verdict.PASS, 1, 0)));

            Stats stats = results.stats(Query.all(false));
            assertThat(List.of(stats.boards(), stats.passedFirst(), stats.passedLast()))
                    .containsExactly(3L, 1L, 2L);
            assertThat(stats.outcomes())
                    .isEqualTo(Map.of(Outcome.PASS, 2L, Outcome.FAIL, 2L, Outcome.ERROR, 1L, Outcome.ABORTED, 1L));
            assertThat(stats.pareto()).containsExactly(new Stats.Cause("rail", 2));
            assertThat(stats.figures()).singleElement().satisfies(rail -> {
                // The mean is 3.5, and the squares about it are 0.09, 0.04, 0.04 and 0.09.
                assertThat(rail.cpk())
                        .isCloseTo(0.1 / (3 * Math.sqrt(0.26 / 3)), org.assertj.core.data.Offset.offset(1e-12));
                assertThat(rail.trend()).extracting(Stats.Point::value).containsExactly(3.2, 3.7, 3.3, 3.8);
                assertThat(rail.histogram()).startsWith(1L, 0L, 0L, 1L).endsWith(1L, 0L, 0L, 1L);
            });
            assertThat(results.stats(Query.all(true)).figures())
                    .extracting(Stats.MeasurementStats::mean)
                    .containsExactly(3.0, 5.0);
            assertThat(results.list(
                            new Query(
                                    false,
                                    "demo",
                                    "line",
                                    Boards.START.plusSeconds(1),
                                    Boards.START.plusSeconds(4),
                                    null),
                            9))
                    .extracting(BoardRecord::id)
                    .containsExactly("3", "2", "1");
        }
    }

    @Test
    void equalValuesHaveNoCpk() {
        try (Results results = Databases.open(file(), folder)) {
            for (int i = 0; i < 3; i++) {
                results.finish(Boards.ended(Boards.begun("r" + i, "A", i, false), Outcome.PASS, Boards.volts(3.3)));
            }
            assertThat(results.stats(Query.all(false)).figures().get(0).cpk()).isNull();
        }
    }

    @Test
    void oddTextAndNumbersAreKept() throws SQLException {
        Boards.keepsOddText(file(), folder);
    }

    @Test
    void aFullDiskIsABenchErrorAndLeavesTheRunAborted() {
        BoardRecord begun = Boards.begun("1", "A", 0, false);
        BoardRecord ended = Boards.ended(
                begun, Outcome.PASS, Collections.nCopies(500, Boards.volts(3.3).get(0)));
        try (SqlResults results = new SqlResults(new SqliteFile(Path.of(file())), false)) {
            results.begin(begun);
            results.write(connection -> Sql.execute(connection, "PRAGMA max_page_count = 1"));
            assertThatThrownBy(() -> results.finish(ended))
                    .isInstanceOf(BenchException.class)
                    .hasMessageContaining("full");
            assertThat(results.history("A")).containsExactly(begun);

            results.finish(ended); // The cap went with the connection, as if space had been freed.
            results.begin(begun);
            assertThat(results.history("A")).containsExactly(ended);
        }
    }

    @Test
    void stationsStartTogetherOnANewFile() {
        List<java.util.concurrent.CompletableFuture<Void>> stations = IntStream.range(0, 8)
                .mapToObj(i -> java.util.concurrent.CompletableFuture.runAsync(
                        () -> {
                            try (Results results =
                                    Databases.open(folder.resolve("a b?c=%.db").toString(), folder)) {
                                results.begin(Boards.begun("r" + i, "A", i, false));
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();
        stations.forEach(station -> station.join());
        try (Results results =
                Databases.openExisting(folder.resolve("a b?c=%.db").toString())) {
            assertThat(results.history("A")).hasSize(8);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CREATE TABLE recipes (name TEXT), not a busbench",
        "CREATE TABLE busbench_schema AS SELECT 99 AS version, later busbench"
    })
    void foreignAndLaterFilesAreRefused(String sql, String message) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file())) {
            Sql.execute(connection, sql);
        }
        assertThatThrownBy(() -> Databases.open(file(), folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCorruptFileIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(Path.of(file()), "serial,outcome\n".repeat(99));
        assertThatThrownBy(() -> Databases.open(file(), folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line.db");
        assertThat(file).hasContent("serial,outcome\n".repeat(99));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgres://ann:hunter2@host/line",
                "jdbc:postgresql://ann:hunter2@host/line",
                "jdbc:postgresql://host/line?user=ann;password=hunter2",
                "jdbc:postgresql://host/line?password=hunter2%"
            })
    void aMalformedUrlIsNotQuoted(String url) {
        assertThatThrownBy(() -> PostgresServer.of(url))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void askingWritesNothingAndWaitsForNoWriter() throws IOException, SQLException {
        Path empty = Files.createFile(folder.resolve("empty.db"));
        assertThatThrownBy(() -> Databases.openExisting(empty.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a busbench results database");
        assertThat(empty).isEmptyFile();

        try (Results station = Databases.open(file(), folder);
                Connection other = DriverManager.getConnection("jdbc:sqlite:" + file())) {
            station.begin(Boards.begun("1", "A", 0, false));
            Sql.execute(other, "BEGIN IMMEDIATE");
            try (Results results = Databases.openExisting(file())) {
                assertThat(results.history("A")).hasSize(1);
            }
        }
    }

    @Test
    void aRunningStationOutlivesAnAddedColumn() throws SQLException {
        try (Results station = Databases.open(file(), folder);
                Connection later = DriverManager.getConnection("jdbc:sqlite:" + file())) {
            for (String table : List.of("records", "documents", "layouts")) {
                Sql.execute(later, "ALTER TABLE " + table + " ADD COLUMN batch TEXT");
            }
            station.begin(Boards.begun("1", "A", 0, false));

            assertThat(station.history("A")).hasSize(1);
        }
    }

    /** A later release that named this file otherwise would never send the records in it. */
    @Test
    void theNameOfTheFileThatWaitsForAServerIsFixed() {
        assertThat(RecordRow.hash(PostgresServer.of("jdbc:postgresql://db.invalid/line?user=ann")
                        .name()))
                .isEqualTo("38c01750b6a831e5a672");
    }
}
