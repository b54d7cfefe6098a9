package dev.busbench.profiles.standard;

import static dev.busbench.profiles.standard.Sketch.outcome;
import static dev.busbench.profiles.standard.Sketch.timing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UartStandardTest {
    private static Sketch text(double baud, String text, String stop) {
        Sketch line = new Sketch("uart", "tx").hold("1", 2e7 / baud);
        text.chars()
                .forEach(character -> line.steps(
                        "0"
                                + new StringBuilder(Integer.toBinaryString(0x100 | character)
                                                .substring(1))
                                        .reverse() + stop,
                        1e6 / baud));
        return line.hold("1", 2e7 / baud);
    }

    @ParameterizedTest
    @CsvSource({
        "9600, '', pass",
        "9780, '', pass",
        "9420, baud=9600, pass",
        "9830, '', fail rate-error",
        "9380, baud=9600, fail rate-error",
        "9380, rate-error=3%, pass",
        "12345, '', inconclusive",
        "12345, baud=12345, pass"
    })
    void theRateIsJudgedAgainstTheOneThatIsMeant(double baud, String settings, String expected) {
        assertThat(outcome(text(baud, "Hello, world", "1").judge(settings))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1.0, pass", "1.01, pass", "1.03, fail rate-error"})
    void aRunOfCharactersShowsTheRateBetterThanOneSampleCan(double factor, String expected) {
        assertThat(outcome(text(115_200 * factor, "The quick brown fox jumps over the lazy dog", "1")
                        .sampled(1_000, "baud=115200")))
                .isEqualTo(expected);
    }

    @Test
    void aSlowEdgeIsNoRateError() {
        Sketch line = new Sketch("uart", "rx").hold("1", 3_000);
        for (int pulse = 0; pulse < 20; pulse++) {
            line.hold("0", 125).hold("1", 75);
        }

        assertThat(timing(line.hold("1", 500).judge("baud=10000"), "rate-error").max())
                .isZero();
    }

    @Test
    void aSecondStopBitIsLookedFor() {
        assertThat(outcome(text(9600, "UUUU", "1").judge("stop=2"))).isEqualTo("fail framing");
        assertThat(outcome(text(9600, "UUUU", "11").judge("stop=2"))).isEqualTo("pass");
    }

    @Test
    void aGlitchInsideACharacterAndAnAllowedRateAreNoFaults() {
        Sketch line = text(10_000, "UUUU", "1")
                .steps("01", 100)
                .hold("1", 20)
                .hold("0", 1)
                .hold("1", 2_000);

        assertThat(outcome(line.judge("baud=10000"))).isEqualTo("pass");
        assertThat(outcome(text(10_350, "UUUU", "1").judge("baud=10000 rate-error=4%")))
                .isEqualTo("pass");
    }

    @Test
    void aShortStopBitFails() {
        Sketch line = new Sketch("uart", "tx")
                .hold("1", 2_000)
                .steps("010101010", 100)
                .hold("1", 60)
                .steps("010101010 111", 100);

        assertThat(outcome(line.judge("baud=10000"))).isEqualTo("fail framing");
    }

    @Test
    void trafficAtAnotherRateIsNoGlitch() {
        assertThat(outcome(text(9600, "UUUU", "1").hold("0", 5).hold("1", 2_000).judge("baud=9600")))
                .isEqualTo("pass");
        assertThat(outcome(text(9600, "UUUU", "1")
                        .steps("0101010101", 2)
                        .hold("1", 2_000)
                        .judge("baud=9600")))
                .isEqualTo("inconclusive");
        assertThat(outcome(text(10_000, "UUUU", "1")
                        .steps("0000011111", 94)
                        .hold("1", 2_000)
                        .judge("baud=10000")))
                .isEqualTo("fail rate-error");
    }

    @Test
    void parityIsJudged() {
        assertThat(outcome(text(9600, "UUUU", "01").judge("parity=even"))).isEqualTo("pass");
        assertThat(outcome(text(9600, "UUUU", "01").judge("parity=odd"))).isEqualTo("fail parity");
    }

    @Test
    void aBreakFailsUnlessBreaksAreMeant() {
        Sketch line = text(9600, "UUUU", "1").hold("0", 5_000).hold("1", 500);

        assertThat(outcome(line.judge(""))).isEqualTo("fail no-break");
        assertThat(outcome(line.judge("breaks=true"))).isEqualTo("pass");
        assertThat(outcome(line.hold("0", 500_000).judge("breaks=true"))).isEqualTo("inconclusive");
    }

    @Test
    void aCaptureThatOpensWithNoPauseIsNotBlamedForThatAndHidesNoFlaw() {
        Trace good = text(9600, "The quick brown fox jumps", "1").trace();
        Sketch flawed = new Sketch("uart", "tx").steps("11 0000000001 0000000101 0000101100 1 0000001101 111", 100);

        for (long from = 2_000_000; from < 9_000_000; from += 37_000) {
            assertThat(outcome(Sketch.judge("uart", Trace.window(good, from, good.end()), "baud=9600")))
                    .as("from %d", from)
                    .isEqualTo("pass");
        }
        assertThat(outcome(flawed.judge("baud=10000"))).isEqualTo("fail framing");
    }

    @Test
    void aGapOrADeadLineIsNoPass() {
        assertThat(outcome(
                        text(9600, "UUUU", "1").hold("x", 500).hold("1", 5_000).judge("")))
                .isEqualTo("inconclusive");
        assertThat(outcome(new Sketch("uart", "rx", "tx")
                        .hold("10", 2_000)
                        .steps("0101010101".repeat(3) + "11", 100)
                        .judge("baud=10000")))
                .isEqualTo("inconclusive");
    }
}
