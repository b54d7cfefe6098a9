package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.junit.Suite;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.station.internal.quality.Certificate;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
    private static final List<String> ODD = List.of("<b>x", "=1+1", "../x", "a'b", "x;=2", "-2,\"3\"");

    @TempDir
    static Path folder;

    private static int made;

    @BeforeAll
    static void testSomeBoards() {
        try (Results results = Databases.open(folder.resolve("line.db").toString(), folder)) {
            store(results, "A", false, Outcome.PASS, -5.0);
            store(results, "B", false, Outcome.FAIL, -3.0);
            store(results, "B", false, Outcome.PASS, -5.5);
            store(results, "C", false, Outcome.PASS, -4.5);
            store(results, "C", false, Outcome.ABORTED, 0);
            store(results, "D", false, Outcome.FAIL, -7.0);
            store(results, "D", true, Outcome.PASS, -5.0);
            ODD.forEach(serial -> store(results, serial, true, Outcome.PASS, -5.0));
        }
    }

    /** One record a day, from 1 March 2025. */
    private static void store(Results results, String serial, boolean emulated, Outcome outcome, double volts) {
        Instant at = Instant.parse("2025-03-01T08:00:00Z").plus(Duration.ofDays(made++));
        BoardRecord begun = new BoardRecord(
                1,
                "id" + made,
                serial,
                emulated ? "desk" : "line-1",
                "left",
                serial,
                "spi-ring",
                at.toString(),
                null,
                Outcome.ABORTED,
                emulated,
                Map.of("firmware", "ab".repeat(32)),
                folder.toString(),
                null,
                1,
                List.of());
        results.begin(begun);
        if (outcome != Outcome.ABORTED) {
            RunRecord run = new RunRecord(
                    1,
                    outcome,
                    at.toString(),
                    0,
                    "bench",
                    1,
                    null,
                    List.of(),
                    Map.of(),
                    1,
                    List.of(),
                    List.of(supply(emulated ? serial : "rail", outcome, volts)),
                    null,
                    null,
                    true,
                    List.of(),
                    List.of(),
                    Map.of(),
                    Map.of(),
                    Map.of(),
                    false);
            results.finish(begun.endedWith(run, at.plusSeconds(5)));
        }
    }

    private static TestRecord supply(String name, Outcome outcome, double volts) {
        Verdict verdict = outcome == Outcome.PASS ? Verdict.PASS : Verdict.FAIL;
        MeasurementRecord rail = new MeasurementRecord(name, volts, "V", -6.0, -4.0, verdict, false);
        return new TestRecord(
                "supply",
                "Supply",
                "spi-ring",
                Suite.ACCEPTANCE,
                Side.BOTH,
                outcome,
                "",
                0,
                0,
                1,
                List.of(),
                List.of(rail),
                List.of(),
                null,
                List.of(),
                0,
                0,
                0,
                List.of());
    }

    private static Cli records(Object... args) {
        return Cli.run(
                Stream.of(Stream.of("records"), Arrays.stream(args), Stream.of("--db", folder.resolve("line.db")))
                        .flatMap(part -> part)
                        .toArray());
    }

    @Test
    void aRetestDoesNotHideTheFirstAttempt() {
        assertThat(records("show", "B").exits(0).out())
                .containsSubsequence("attempt 1 of 2: FAIL", "-3 V", "attempt 2 of 2: PASS", "-5.5 V");
    }

    @Test
    void filtersChooseRecords() throws IOException {
        assertThat(records("list", "--since", "2025-03-02", "--until", "2025-03-04", "--format", "json")
                        .exits(0)
                        .json()
                        .findValuesAsText("serial"))
                .containsExactly("C", "B", "B");
        assertThat(records("list", "--until", "2025-03-02T09:00+01:00")
                        .exits(0)
                        .out()
                        .lines())
                .hasSize(2);
        assertThat(records("list", "--limit", 1).exits(0).err()).contains("--limit");
        assertThat(records("list", "--station", "desk").exits(0).err()).contains("add --emulated");
    }

    @Test
    void yieldAndCpkLeaveOutEmulatedBoards() throws IOException {
        JsonNode json = records("stats", "--format", "json").exits(0).json();

        assertThat(json.get("first_pass_yield").asDouble()).isEqualTo(0.5);
        assertThat(json.get("final_yield").asDouble()).isEqualTo(0.75);
        // The mean is -5 and the squares about it sum to 8.5, so Cpk is 1 / (3 * sqrt(8.5 / 4)).
        assertThat(records("stats").exits(0).out()).contains("50.0%", "75.0%", "Cpk 0.23");
    }

    @Test
    void noCellBecomesAFormula() throws IOException {
        assertThat(records("export", "--emulated").exits(0).out())
                .contains("\"'=1+1\"", "\"'-2,\"\"3\"\"\"", ",-5,\"V\",-6,-4,pass,")
                .doesNotContain("\"=1", ";=");
        assertThat(records("export").exits(0).out().lines())
                .hasSize(7)
                .allMatch(row -> row.split(",", -1).length == 23);
        assertThat(records("export", "--emulated", "--format", "json")
                        .exits(0)
                        .json()
                        .findValuesAsText("serial"))
                .containsAll(ODD);
    }

    @Test
    void oddSerialNumbersStayText() {
        Path page = folder.resolve("page.html");
        for (List<String> command :
                List.of(List.of("show", "<b>x"), List.of("certificate", "<b>x"), List.of("stats", "--emulated"))) {
            records(command.get(0), command.get(1), "--out", page);
            assertThat(page).content(UTF_8).contains("&lt;b&gt;x", "EMULATED").doesNotContain("<b>x");
            assertThat(page.toFile().delete()).isTrue();
        }
        assertThat(records("show", "a'b").exits(0).out()).contains("board a'b");
    }

    @Test
    void onlyARealBoardWhoseLatestAttemptPassedIsAccepted() {
        assertThat(records("certificate", "B").exits(0).out()).contains(">ACCEPTED<", "1 of 2", ">fail<");
        for (String serial : List.of("C", "D", "../x")) {
            assertThat(records("certificate", serial).exits(1).out())
                    .contains("NOT ACCEPTED")
                    .doesNotContain(">ACCEPTED<", "Acceptance certificate");
        }
        try (Results results = Databases.open(folder.resolve("line.db").toString(), folder)) {
            List<BoardRecord> history = results.history("C");
            assertThat(Certificate.html(history.get(0), history)).contains("NOT ACCEPTED");
        }
    }

    @Test
    void badInputCreatesNothing(@TempDir Path empty) {
        assertThat(records("show", "Z", "--out", empty.resolve("z.html"))
                        .exits(2)
                        .err())
                .contains("no record");
        assertThat(records("list", "--since", "03/01/2025").exits(2).err()).contains("--since");
        records("export", "--out", empty.resolve("line.db")).exits(2);
        Cli.run("records", "export", "--db", empty.resolve("no.db"), "--out", empty.resolve("x.csv"))
                .exits(2);
        Cli.run("records").exits(2);
        assertThat(empty).isEmptyDirectory();
    }
}
