package dev.busbench.station.internal.acceptance;

import static dev.busbench.timing.Quantity.millis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.BenchException;
import dev.busbench.record.internal.AnswerRecord;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.run.internal.Asker;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.quality.Certificate;
import dev.busbench.station.internal.quality.HistoryPage;
import dev.busbench.station.internal.quality.RecordWording;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoardTesterTest {
    @TempDir
    Path folder;

    private Results results;

    @BeforeEach
    void open() {
        TestBoards.body = (measurements, operator) -> {};
        results = Databases.open(folder.resolve("r.db").toString(), folder);
    }

    @AfterEach
    void close() {
        results.close();
    }

    private BoardTester tester(LimitsFile limits) {
        return new BoardTester(
                new StationContext("s1", results, folder.resolve("boards"), limits),
                TestBoards.fixture(TestBoards.Short.class, TestBoards.Silent.class));
    }

    private BoardRecord withLimits(String rows) throws IOException {
        return tester(LimitsFile.read(
                        Files.writeString(folder.resolve("limits.csv"), "name,low,high,unit,marginal high\n" + rows)))
                .test("A", "ann");
    }

    private static List<MeasurementRecord> measurements(BoardRecord record) {
        return record.run().tests().stream()
                .flatMap(test -> test.measurements().stream())
                .toList();
    }

    private static String messages(BoardRecord record) {
        return record.run().tests().stream().map(TestRecord::message).collect(Collectors.joining());
    }

    @Test
    void aRetestIsANewRecordInANewFolder() throws IOException {
        BoardRecord first = withLimits("rise TIME,,1500,us");
        BoardRecord second = withLimits("rise time,0,0.003,s,0.0019");

        assertThat(results.history("A")).containsExactly(first, second);
        assertThat(List.of(first.outcome(), second.outcome())).containsExactly(Outcome.FAIL, Outcome.PASS);
        assertThat(measurements(first))
                .containsExactly(new MeasurementRecord("Rise time", 2e6, "ns", null, 1.5e6, Verdict.FAIL, false));
        assertThat(measurements(second))
                .containsExactly(new MeasurementRecord("Rise time", 2e6, "ns", 0.0, 3e6, Verdict.PASS, true));
        assertThat(first.hashes().get("limits")).isNotEqualTo(second.hashes().get("limits"));
        assertThat(second.emulated()).isTrue();
        assertThat(RecordJson.read(Path.of(first.folder(), "record.json"))).isEqualTo(first.run());
        assertThat(Path.of(second.folder(), second.run().tests().get(0).trace()))
                .isNotEmptyFile();
    }

    @Test
    void aRowThatCannotBeAppliedIsABenchError() throws IOException {
        BoardRecord misspelt = withLimits("rise tme,,1,ms");
        BoardRecord volts = withLimits("rise time,,5,V");

        assertThat(List.of(misspelt.outcome(), volts.outcome())).containsOnly(Outcome.ERROR);
        assertThat(messages(misspelt)).contains("no test measured 'rise tme'", "'Rise time'");
        assertThat(messages(volts)).contains("cannot be in 'V'");
    }

    @Test
    void limitsReplaceThoseOfATimingFigure() throws IOException {
        TestBoards.body = (measurements, operator) -> measurements.check(
                new Distribution("gap", Limits.atMost(millis(9)), 0, 2, 1e6, 2e6, 3e6, 3e6, 0, List.of(1L, 1L)));

        assertThat(withLimits("gap,,4,ms").outcome()).isEqualTo(Outcome.PASS);
        assertThat(withLimits("gap,,2.5,ms").outcome()).isEqualTo(Outcome.FAIL);
    }

    @Test
    void oddValuesAreStillWritten() {
        TestBoards.body = (measurements, operator) -> {
            measurements.report("not a number", Quantity.count(Double.NaN));
            measurements.report("raw \0\u00ff", Quantity.count(1));
            operator.ask("Label?");
        };

        BoardRecord record =
                tester(LimitsFile.NONE).ask(question -> "\0\1\u00fe").test("A", "ann");

        assertThat(record.outcome()).isEqualTo(Outcome.PASS);
        assertThat(results.find(record.id())).contains(record);
        assertThat(measurements(record)).extracting(MeasurementRecord::value).containsExactly(2e6, null, 1.0);
        assertThat(record.run().tests())
                .flatMap(TestRecord::answers)
                .containsExactly(new AnswerRecord("Label?", "\0\1\u00fe"));
    }

    @Test
    void boardsAreTestedAtOnceAndTheirSerialNumbersStayText() {
        List<String> serials = List.of("<b>x", "=1+1", "../x", "a'b");

        List<CompletableFuture<BoardRecord>> boards = serials.stream()
                .map(serial -> CompletableFuture.supplyAsync(
                        () -> tester(LimitsFile.NONE).test(serial, "ann"), task -> new Thread(task).start()))
                .toList();

        assertThat(boards.stream().map(CompletableFuture::join))
                .allSatisfy(record -> {
                    assertThat(record.outcome()).isEqualTo(Outcome.PASS);
                    assertThat(results.history(record.serial())).containsExactly(record);
                    assertThat(folder.relativize(Path.of(record.folder())).toString())
                            .matches("boards.[\\d-]+.[\\w-]+");
                })
                .extracting(BoardRecord::serial)
                .isEqualTo(serials);
    }

    @Test
    void aQuestionWithNobodyToAskSkipsItsTestAndTheBoardDoesNotPass() {
        TestBoards.body = (measurements, operator) -> operator.confirm("Is the LED green?");

        BoardRecord record = tester(LimitsFile.NONE).test("A", "ann");

        assertThat(record.run().tests()).extracting(TestRecord::verdict).contains(Outcome.PASS, Outcome.SKIPPED);
        assertThat(messages(record)).contains("no operator to ask: Is the LED green?");
        assertThat(record.outcome()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void aBoardWhoseTestsWereAllSkippedDoesNotPass() {
        TestBoards.body = (measurements, operator) -> org.junit.jupiter.api.Assumptions.abort("not wired");
        StationContext context = new StationContext("s1", results, folder, LimitsFile.NONE);

        assertThat(new BoardTester(context, TestBoards.fixture(TestBoards.Short.class))
                        .test("A", "ann")
                        .outcome())
                .isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void theWaitForAnAnswerIsNotTimedAndAnAbortEndsIt() {
        TestBoards.body = (measurements, operator) -> operator.confirm("Is the LED green?");
        tester(LimitsFile.NONE).test("warm-up", "ann");
        Fixture fixture = TestBoards.fixture(TestBoards.Short.class);
        fixture.runner().timeout(Duration.ofSeconds(2));
        BoardTester tester = new BoardTester(new StationContext("s1", results, folder, LimitsFile.NONE), fixture);
        tester.ask(question -> {
            Thread.sleep(2100);
            tester.abort();
            Thread.sleep(60_000);
            return Asker.YES;
        });

        BoardRecord record = tester.test("A", "ann");

        assertThat(messages(record)).doesNotContain("did not end");
        assertThat(results.history("A")).extracting(BoardRecord::outcome).containsExactly(Outcome.ABORTED);
    }

    @Test
    void aTraceThatCannotBeWrittenIsABenchError() {
        TestBoards.body = (measurements, operator) -> {
            Path traces = Path.of(results.history("A").get(0).folder(), "traces");
            assertThat(traces.toFile().renameTo(folder.resolve("gone").toFile()))
                    .isTrue();
        };

        BoardRecord record = tester(LimitsFile.NONE).test("A", "ann");

        assertThat(messages(record)).contains("cannot write");
        assertThat(results.history("A")).extracting(BoardRecord::outcome).containsExactly(Outcome.ERROR);
        assertThat(RecordJson.read(Path.of(record.folder(), "record.json")).verdict())
                .isEqualTo(Outcome.ERROR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"begin", "finish"})
    void aFullDatabaseIsABenchError(String failing) {
        Results full = (Results) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Results.class}, (proxy, method, args) -> {
                    if (method.getName().equals(failing)) {
                        throw new BenchException("the disk is full");
                    }
                    return null;
                });

        BoardRecord record = new BoardTester(
                        new StationContext("s1", full, folder, LimitsFile.NONE),
                        TestBoards.fixture(TestBoards.Short.class))
                .test("A", "ann");

        assertThat(record.outcome()).isEqualTo(Outcome.ERROR);
        assertThat(messages(record)).contains("the disk is full");
    }

    @Test
    void aRunThatBreaksTheRunnerIsStoredAsABenchError() {
        TestBoards.body = (measurements, operator) -> {
            throw new OutOfMemoryError("made up");
        };

        BoardRecord record = tester(LimitsFile.NONE).test("A", "ann");

        assertThat(record.outcome()).isEqualTo(Outcome.ERROR);
        assertThat(messages(record)).contains("OutOfMemoryError");
        assertThat(results.history("A")).containsExactly(record);
    }

    @Test
    void theHistoryShowsAnswersAndTheCertificateCountsSkippedTests() {
        TestBoards.body = (measurements, operator) -> org.junit.jupiter.api.Assumptions.assumeTrue(
                operator.ask("Label?").isEmpty());

        BoardRecord record = tester(LimitsFile.NONE).ask(question -> "<b>C").test("A", "ann");

        assertThat(RecordWording.answers(results.history("A").get(0))).containsExactly("asked: Label? Answer: <b>C");
        assertThat(HistoryPage.html("A", List.of(record), any -> "")).contains("Answer: &lt;b&gt;C");
        assertThat(Certificate.html(record, List.of(record))).contains("1 pass, 1 skipped");
    }
}
