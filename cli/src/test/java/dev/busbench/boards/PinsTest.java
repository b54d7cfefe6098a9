package dev.busbench.boards;

import static dev.busbench.boards.FileRuns.assertVerdict;
import static dev.busbench.boards.FileRuns.test;
import static dev.busbench.boards.FileRuns.uno;
import static dev.busbench.boards.FileRuns.verdicts;
import static dev.busbench.verdict.internal.Outcome.FAIL;
import static dev.busbench.verdict.internal.Outcome.INCONCLUSIVE;
import static dev.busbench.verdict.internal.Outcome.PASS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Console;
import dev.busbench.dut.Buses;
import dev.busbench.dut.PinFigure;
import dev.busbench.dut.Pins;
import dev.busbench.input.InputException;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Bus;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.Runner;
import dev.busbench.testing.Sketches;
import dev.busbench.timing.Limits;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinsTest {
    /** D13 blinks at 10 Hz until D3 goes low. D12 follows the button on D2 after 3 ms. It reads A0, and is an I²C slave. */
    private static final String SKETCH = """
            #include <Wire.h>
            byte last;
            void setup() {
              pinMode(2, INPUT_PULLUP); pinMode(3, INPUT_PULLUP); pinMode(12, OUTPUT); pinMode(13, OUTPUT);
              analogWrite(9, 64);
              Wire.begin(8);
              Wire.onReceive([](int) { last = Wire.read(); });
              Wire.onRequest([] { Wire.write(last + 1); });
              Serial.begin(115200);
              Serial.println("up");
            }
            void loop() {
              if (digitalRead(3)) digitalWrite(13, millis() / 50 % 2);
              if (digitalRead(12) == digitalRead(2)) { delay(3); digitalWrite(12, !digitalRead(2)); }
              if (Serial.read() == '\\n') Serial.println(analogRead(A0));
            }
            """;

    private static final String PERIOD = "measure: period, line: D13, over: 400ms, min: 98ms, max: 102ms";
    private static final String I2C = "buses: {b: {profile: i2c, lines: {SCL: A5, SDA: A4}}}\n";

    @TempDir
    static Path folder;

    private static Path image;

    @BeforeAll
    static void compile() {
        image = Sketches.compile(folder, "pins", SKETCH);
    }

    private static RunRecord run(String... steps) throws IOException {
        return FileRuns.run(folder, uno(image), test(steps));
    }

    @Test
    void aBlinkAlonePasses() throws IOException {
        assertVerdict(run(PERIOD), PASS);
        assertVerdict(run("measure: frequency, line: pb5, over: 400ms, min: 11Hz"), FAIL)
                .contains("frequency");
    }

    @Test
    void aBlinkThatHasStoppedFails() throws IOException {
        assertVerdict(run("wait: 300ms", "drive: {D3: low}", PERIOD), FAIL);
    }

    @Test
    void aDutyOfALineThatNeverMovesIsNoEvidence() throws IOException {
        assertVerdict(run("measure: duty, line: D7, over: 5ms, max: 1%"), INCONCLUSIVE);
        assertVerdict(run(PERIOD.replace("D13", "D7")), FAIL).contains("D7 had no edge, and stayed low");
    }

    @Test
    void aWindowWithNoWholeCycleDecidesNothing() throws IOException {
        assertVerdict(run(PERIOD.replace("400ms", "80ms")), INCONCLUSIVE).contains("longer time");
    }

    @Test
    void dutyAndPulsesAreMeasured() throws IOException {
        assertVerdict(
                run(
                        "wait: 5ms",
                        "measure: duty, line: D9, over: 20ms, min: 24%, max: 26%",
                        "measure: high-time, line: D9, over: 20ms, min: 505us, max: 520us"),
                PASS);
        assertVerdict(run("wait: 5ms", "measure: duty, line: D10, over: 20ms, min: 24%, max: 26%"), FAIL);
    }

    @Test
    void aLevelMustComeInTime() throws IOException {
        assertVerdict(run("expect: up", "drive: {D2: low}", "level: {D12: high}, within: 4ms"), PASS);
        assertVerdict(run("expect: up", "drive: {D2: low}", "level: {D12: high}, within: 2ms"), FAIL)
                .contains("D12 was low");
    }

    @Test
    void aLevelThatADeadBoardWouldShowTooIsNoEvidence() throws IOException {
        assertVerdict(run("wait: 5ms", "level: {D7: low}"), INCONCLUSIVE);
        assertVerdict(run("drive: {D7: high}", "level: {D7: high}"), INCONCLUSIVE);
        assertVerdict(run("wait: 1ms", "drive: {A1: 4V}", "level: {A1: high}"), INCONCLUSIVE);
        assertVerdict(
                FileRuns.run(
                        folder,
                        uno(image),
                        "buses: {b: {profile: spi, lines: {CLK: D4, MOSI: D5, MISO: D6, CS: D7}}}\n"
                                + test("wait: 1ms", "transfer: b, write: [1]")),
                INCONCLUSIVE);
    }

    @Test
    void anAnalogInputIsSet() throws IOException {
        assertVerdict(run("expect: up", "drive: {A0: 1.25V}", "send: ''", "expect: '^25[56]$'"), PASS);
    }

    @Test
    void powerAndResetStartTheFirmwareAgain() throws IOException {
        assertVerdict(
                run("expect: up", "reset: true", "expect: up", "power: off", "wait: 10ms", "power: on", "expect: up"),
                PASS);
        assertVerdict(run("expect: up", "power: off", "expect: up, within: 100ms"), FAIL);
    }

    @Test
    void theHarnessIsAnI2cMaster() throws IOException {
        String write = "transfer: b, address: 8, write: [4]";

        assertVerdict(
                FileRuns.run(
                        folder,
                        uno(image),
                        I2C + test("expect: up", write, "wait: 1ms", "transfer: b, address: 8, read: [5]")),
                PASS);
        assertVerdict(
                        FileRuns.run(
                                folder, uno(image), I2C + test("expect: up", "transfer: b, address: 8, read: [5]")),
                        FAIL)
                .contains("gave [0x01]");
        assertVerdict(FileRuns.run(folder, uno(image), I2C + test("expect: up", write.replace("8", "9"))), FAIL)
                .contains("did not acknowledge");
    }

    @Test
    void aPinThatTheBoardLacksIsAMistakeInTheFile() {
        assertThatThrownBy(() -> run("level: {D31: low}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("own.yaml:4", "D31");
    }

    @Test
    void aJavaTestHasTheSameCalls() {
        Profile board = BoardProfile.of(InJava.class, InJava.class.getAnnotation(BenchTest.class), Profiles::named);
        RunRecord record = Runner.of(uno(image), InJava.class)
                .run(RunOptions.of(List.of(board), Suite.REGRESSION, Side.BOTH, null, Map.of(), 1));

        assertThat(verdicts(record)).containsExactlyInAnyOrder("answers pass", "stops fail", "stalls inconclusive");
        assertThat(record.transactions()).isEqualTo(1);
    }

    @BenchTest(
            buses =
                    @Bus(
                            profile = "i2c",
                            lines = {"SCL=A5", "SDA=A4"}))
    static class InJava {
        @Test
        @DisplayName("answers")
        void answers(Console console, Buses buses) {
            console.expect("^up$");
            assertThat(buses.i2c("i2c", 8, new int[0], 1)).containsExactly(1);
        }

        @Test
        @DisplayName("stalls")
        void stalls(Pins pins, Clock clock) {
            clock.at(Nanos.millis(320), () -> pins.drive("D3", Level.LOW));
            pins.measure(PinFigure.HIGH_TIME, "D13", Duration.ofMillis(800), Limits.atMost(Duration.ofMillis(55)));
        }

        @Test
        @DisplayName("stops")
        void stops(Pins pins, Clock clock) {
            clock.at(Nanos.millis(280), () -> pins.drive("D3", Level.LOW));
            pins.measure(
                    PinFigure.PERIOD,
                    "D13",
                    Duration.ofMillis(600),
                    Limits.between(Duration.ofMillis(98), Duration.ofMillis(102)));
        }
    }
}
