package dev.busbench.benchmarks;

import dev.busbench.junit.Suite;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Results;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Times history and stats among a million records of 30 measurements in SQLite, beside bare JDBC reading the same rows. */
public final class RecordsBenchmark {
    private static final int STORED = 500;
    private static final int COPIES = 1999;
    private static final int MEASUREMENTS = 30;
    private static final int ROUNDS = 5;

    private RecordsBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path file = Files.createTempFile("busbench-records", ".db");
        try (Results results = Databases.open(file.toString(), Path.of(""));
                Connection bare = DriverManager.getConnection("jdbc:sqlite:" + file)) {
            Random random = new Random(1);
            for (int i = 0; i < STORED; i++) {
                results.finish(board(i, random));
            }
            multiply(bare);
            compare(
                    "history",
                    () -> (long) results.history("SN7").size(),
                    () -> scan(bare, "SELECT whole FROM records JOIN documents USING (id) WHERE serial = 'SN7'"));
            compare(
                    "a station's look at a board's attempts",
                    () -> (long) results.attempts("SN7", false).entries().size(),
                    () -> scan(bare, "SELECT outcome FROM records WHERE serial = 'SN7'"));
            compare(
                    "stats",
                    () -> results.stats(Query.all(false)).boards(),
                    () -> scan(bare, "SELECT figures FROM records"));
        } finally {
            Files.delete(file);
        }
    }

    private static BoardRecord board(int number, Random random) {
        Instant at = Instant.parse("2026-01-01T00:00:00Z").plusSeconds(number);
        List<MeasurementRecord> values = IntStream.range(0, MEASUREMENTS)
                .mapToObj(i -> new MeasurementRecord(
                        "rail " + i, 3.3 + (random.nextGaussian() / 50), "V", 3.0, 3.6, Verdict.PASS, false))
                .toList();
        TestRecord test = new TestRecord(
                "supply",
                "Supply",
                "demo",
                Suite.REGRESSION,
                Side.BOTH,
                Outcome.PASS,
                "",
                1,
                1,
                1,
                List.of(),
                values,
                List.of(),
                null,
                List.of(),
                0,
                0,
                0,
                List.of());
        RunRecord run = runOf(test, at);
        return new BoardRecord(
                1,
                "r" + number,
                "SN" + number,
                "line",
                "left",
                "ann",
                "demo",
                at.toString(),
                at.toString(),
                Outcome.PASS,
                false,
                Map.of(),
                "runs",
                run,
                1,
                List.of());
    }

    /** Copies in SQL, since a million durable commits take too long. */
    private static void multiply(Connection bare) throws SQLException {
        String copies =
                "WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < " + COPIES + ") ";
        try (java.sql.Statement sql = bare.createStatement()) {
            sql.execute(copies + """
                INSERT INTO records SELECT n || id, n || serial, station, fixture, operator, profile, started,
                  started_us + n * 1000000000, finished, outcome, emulated, causes, layout, figures
                FROM copies CROSS JOIN records""");
            sql.execute(copies + "INSERT INTO documents SELECT n || id, head, whole FROM copies CROSS JOIN documents");
            sql.execute("PRAGMA wal_checkpoint(TRUNCATE)");
        }
    }

    private static long scan(Connection bare, String query) throws SQLException {
        long rows = 0;
        try (PreparedStatement sql = bare.prepareStatement(query);
                ResultSet row = sql.executeQuery()) {
            while (row.next()) {
                rows += row.getBytes(1).length > 0 ? 1 : 0;
            }
        }
        return rows;
    }

    private static void compare(String name, Callable<Long> ours, Callable<Long> peer) throws Exception {
        double[] own = new double[ROUNDS];
        double[] bare = new double[ROUNDS];
        long rows = 0;
        for (int i = 0; i < ROUNDS; i++) {
            long start = System.nanoTime();
            rows = ours.call();
            long middle = System.nanoTime();
            if (peer.call() != rows) {
                throw new IllegalStateException(name + " and its peer saw different rows");
            }
            own[i] = (middle - start) / 1e6;
            bare[i] = (System.nanoTime() - middle) / 1e6;
        }
        double first = own[0];
        Arrays.sort(own);
        Arrays.sort(bare);
        System.out.printf(
                Locale.ROOT,
                "%s of %d records: first %.1f ms, median %.1f ms; bare JDBC %.1f ms; ratio %.1f%n",
                name,
                rows,
                first,
                own[ROUNDS / 2],
                bare[ROUNDS / 2],
                own[ROUNDS / 2] / bare[ROUNDS / 2]);
    }

    private static RunRecord runOf(TestRecord test, Instant at) {
        return new RunRecord(
                1,
                Outcome.PASS,
                at.toString(),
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
    }
}
