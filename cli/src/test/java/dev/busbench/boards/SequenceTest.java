package dev.busbench.boards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.Clock;
import dev.busbench.config.internal.Digests;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Unit;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order of a run's tests, the power between them, and its end at a failure. */
class SequenceTest {
    private static final List<String> CALLS = new ArrayList<>();
    private static final String CALIBRATION = """
    tests:
      current:
        - {expect: 'I=(?<current>[\\d.]+)\\n', limits: {current: {min: 0.01, max: 0.2, unit: A}}}
        - send: unlock
      calibration:
        - send: cal 1
        - expect: got cal 1
    """;

    private static Quantity reading;
    private static Limits limits;

    @TempDir
    Path folder;

    @BeforeEach
    void forget() {
        CALLS.clear();
    }

    private RunRecord stopping(BenchProvider board, String yaml) throws IOException {
        return FileRuns.run(folder, board, yaml, runner -> runner.stopOnFailure(true));
    }

    @Test
    void nothingIsWrittenToABoardThatHasFailed() throws IOException {
        ScriptedBoard board = ScriptedBoard.printing("I=2.5\n");
        RunRecord record = stopping(board, CALIBRATION);

        FileRuns.assertVerdict(record, Outcome.FAIL).containsOnlyOnce("measurement current was 2.5 A");
        assertThat(board.typed()).isEmpty();
        assertThat(FileRuns.verdicts(record)).containsExactly("current fail", "calibration skipped");
        assertThat(NotJudged.lines(record.notJudged()))
                .containsExactly("1 test not run, as the run stopped at 'current': 'calibration'");
        assertThat(record.silent()).isFalse();
    }

    @Test
    void withoutTheOptionEveryTestRuns() throws IOException {
        ScriptedBoard board = ScriptedBoard.printing("I=2.5\n");
        assertThat(FileRuns.verdicts(FileRuns.run(folder, board, CALIBRATION)))
                .containsExactly("current fail", "calibration pass");
        assertThat(board.typed()).isEqualTo("unlock\ncal 1\n");
    }

    @Test
    void aGoodBoardIsNotStopped() throws IOException {
        assertThat(FileRuns.verdicts(stopping(ScriptedBoard.printing("I=0.1\n"), CALIBRATION)))
                .containsExactly("current pass", "calibration pass");
    }

    @Test
    void aBoardThatSaysNothingIsSilent() throws IOException {
        assertThat(stopping(ScriptedBoard.printing("\0"), CALIBRATION).silent()).isTrue();
        assertThat(stopping(ScriptedBoard.printing("no sensor found\n"), CALIBRATION)
                        .silent())
                .isFalse();
    }

    @Test
    void withThePowerKeptATestGoesOnWhereTheLastEnded() throws IOException {
        ScriptedBoard board = ScriptedBoard.printing("boot\n", "second\n");
        RunRecord record = FileRuns.run(folder, board, """
    keep-power: true
    tests:
      one: [{expect: boot}]
      needs a pin: [{drive: {D2: low}}]
      two: [{expect: second, within: 300ms}]
      no second boot: [{expect: boot}]
      starts afresh: [{expect: boot}]
    """);

        assertThat(FileRuns.verdicts(record))
                .containsExactly(
                        "one pass", "needs a pin skipped", "two pass", "no second boot fail", "starts afresh pass");
        assertThat(record.tests()).extracting(TestRecord::observations).containsExactly(1L, 0L, 1L, 0L, 1L);
        assertThat(board.openings()).containsExactly("open", "close", "open", "close");
    }

    @Test
    void whatOneTestAllowedEndsWithIt() throws IOException {
        ScriptedBoard board = ScriptedBoard.printing("one\n", "Guru Meditation Error: Core 0 panic'ed\n", "two\n");
        assertThat(FileRuns.verdicts(FileRuns.run(folder, board, """
    keep-power: true
    tests:
      one: [{allow: Guru}, {expect: one}]
      two: [{expect: two}]
    """))).containsExactly("one pass", "two fail");
    }

    @Test
    void factsReachLaterTestsAndTheRecord() throws IOException {
        ScriptedBoard board = ScriptedBoard.printing("chip 00A1\n");
        RunRecord record = FileRuns.run(folder, board, """
    tests:
      reads: [{expect: 'chip (?<id>\\w+)\\n'}, {store: {Chip ID: '${id}'}}]
      writes: [{send: '${chip id} ${attempt}'}, {expect: got}]
    """);

        FileRuns.assertVerdict(record, Outcome.PASS);
        assertThat(board.typed()).isEqualTo("00A1 1\n");
        assertThat(record.facts()).isEqualTo(Map.of("Chip ID", "00A1"));
        assertThat(record.hashes()).containsEntry("tests", Digests.of(folder.resolve("own.yaml")));
    }

    @Test
    void nothingIsDrawnWithoutARecord() throws IOException {
        RunRecord record = FileRuns.run(
                folder, ScriptedBoard.printing(), "pools: {n: {from: 01, to: 99}}\n" + FileRuns.test("draw: n"));
        FileRuns.assertVerdict(record, Outcome.INCONCLUSIVE).contains("--serial");
    }

    @Order(2)
    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11", keepPower = true)
    static class Alpha {
        @Test
        @Order(2)
        void a(MotorBus bus, Analyzer analyzer, Clock clock) {
            CALLS.add("a");
            assertThat(analyzer.trace().start()).isPositive().isEqualTo(clock.now());
            bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
        }

        @Test
        @Order(1)
        void b(MotorBus bus) {
            CALLS.add("b");
            bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
        }
    }

    @Order(1)
    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11")
    static class Beta {
        @Test
        void c(MotorBus bus) {
            CALLS.add("c");
            bus.command(0x11, Speed.SLOW, Direction.FORWARD, RunTime.SHORT);
        }
    }

    @Order(0)
    @BenchTest(profile = "pic-motor-bus", set = "slaves=0x11")
    static class Shorted {
        @Test
        void draws(Measurements measurements) {
            measurements.check("current", new Quantity(2.5, new Unit("A")), new Limits(0, 0.2, new Unit("A")));
            CALLS.add("went on");
        }
    }

    private static RunRecord classes(Class<?>... types) {
        return Runner.of(BenchSource.find().emulated(), types)
                .stopOnFailure(true)
                .run(RunOptions.of(
                        List.of(Profiles.named("pic-motor-bus")), Suite.REGRESSION, Side.SLAVES, null, Map.of(), 1));
    }

    @Test
    void javaTestsRunInTheirOrderAndCountOnlyTheirOwnTraffic() {
        RunRecord record = classes(Alpha.class, Beta.class);

        FileRuns.assertVerdict(record, Outcome.PASS);
        assertThat(CALLS).containsExactly("c", "b", "a");
        assertThat(record.tests())
                .extracting(TestRecord::transactions)
                .containsOnly(record.tests().get(0).transactions());
    }

    @Test
    void laterClassesAreListedAsNotRun() {
        RunRecord record = classes(Alpha.class, Beta.class, Shorted.class);

        FileRuns.assertVerdict(record, Outcome.FAIL);
        assertThat(CALLS).isEmpty();
        assertThat(Fact.total(record.notJudged(), Fact.Kind.NOT_REACHED)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"0, A, true", "0.005, A, false", "2.5, A, false", "0.001, V, false"})
    void onlyAMissingCurrentIsSilence(double value, String unit, boolean isSilent) {
        reading = new Quantity(value, new Unit(unit));
        limits = new Limits(0.1, 0.2, reading.unit());
        assertThat(measured().silent()).isEqualTo(isSilent);
    }

    @ParameterizedTest
    @CsvSource({"0, INCONCLUSIVE", "-3, INCONCLUSIVE", "0.001, PASS"})
    void noCurrentUnderAnUpperLimitIsNoEvidence(double amperes, Outcome outcome) {
        reading = new Quantity(amperes, new Unit("A"));
        limits = Limits.atMost(new Quantity(0.2, reading.unit()));
        FileRuns.assertVerdict(measured(), outcome);
    }

    @BenchTest
    static class Measuring {
        @Test
        void measures(Measurements measurements) {
            measurements.check("value", reading, limits);
        }
    }

    private static RunRecord measured() {
        Profile board =
                BoardProfile.of(Measuring.class, Measuring.class.getAnnotation(BenchTest.class), Profiles::named);
        return Runner.of(ScriptedBoard.printing(), Measuring.class)
                .run(RunOptions.of(List.of(board), Suite.REGRESSION, Side.BOTH, null, Map.of(), 1));
    }
}
