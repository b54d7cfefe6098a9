package dev.busbench.profiles.standard;

import static dev.busbench.profiles.standard.Sketch.outcome;
import static dev.busbench.profiles.standard.Sketch.timing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.filter.GlitchFilter;
import dev.busbench.profiles.Emulation;
import dev.busbench.rule.Choice;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Side;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I2cStandardTest {
    private static final String WRITE = "10100000 0 01011010 0";

    private final Sketch bus = new Sketch("i2c", "scl", "sda").hold("11", 20);

    private static Sketch bits(Sketch bus, String bits, double low, double high) {
        bits.replace(" ", "")
                .chars()
                .forEach(bit ->
                        bus.hold("0-", low / 2).hold("-" + (char) bit, low / 2).hold("1-", high));
        return bus;
    }

    private Sketch transfer(String bits, double low, double high) {
        return stop(bits(bus.hold("-0", 5), bits, low, high));
    }

    private static Sketch stop(Sketch bus) {
        return bus.hold("0-", 3).hold("-0", 3).hold("1-", 5).hold("-1", 10);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 5, mode=standard, pass",
        "4.7, 5.3, mode=standard, pass",
        "4.699, 5.4, mode=standard, fail t-low",
        "6.1, 3.999, f-scl=110kHz, fail t-high",
        "4.9, 5, mode=standard, fail f-scl",
        "4.9, 5, '', fail f-scl",
        "4.9, 5, f-scl=105kHz, pass",
        "1.3, 1.2, '', pass",
        "1.25, 1.25, '', fail t-low",
        "0.5, 0.5, '', pass",
        "0.5, 0.5, mode=fast, fail f-scl t-high t-low",
        "1.25, 1.25, t-low=none, pass"
    })
    void theClockIsJudgedByItsMode(double low, double high, String settings, String expected) {
        assertThat(outcome(transfer(WRITE, low, high).judge(settings))).isEqualTo(expected);
    }

    @Test
    void autoSaysWhatItChose() {
        List<Choice> choices = new ArrayList<>();
        Sketch.judge("i2c", "").judgeChoosing(transfer(WRITE, 2, 2).trace(), choices::add);

        assertThat(choices).singleElement().hasToString("mode=auto chose fast: SCL usually runs at 250 kHz");
    }

    @Test
    void aNackIsNoViolation() {
        assertThat(outcome(transfer("10100000 1", 6, 6).judge(""))).isEqualTo("pass");
    }

    @Test
    void aCoarseCaptureSaysWhatRateWouldDoAndThatRateDoes() {
        Sketch sketch = transfer(WRITE, 5, 6);
        Judgement coarse = sketch.sampled(1_000, "");

        assertThat(outcome(coarse)).isEqualTo("inconclusive t-low");
        assertThat(coarse.firstViolation().orElseThrow().message()).endsWith("sample at 10 MHz or more");
        assertThat(outcome(sketch.sampled(100, ""))).isEqualTo("pass");
    }

    @ParameterizedTest
    @CsvSource({
        "10100000 0 0101, came after 4 bits of a byte",
        "10100000, came after 8 bits of a byte",
        "'', came straight after a start"
    })
    void aStopInsideAByteFails(String bits, String message) {
        Judgement judgement = transfer(bits, 6, 6).judge("");

        assertThat(outcome(judgement)).isEqualTo("fail whole-bytes");
        assertThat(judgement.firstViolation().orElseThrow().message()).contains(message);
    }

    @Test
    void dataThatComesAfterTheClockHasANegativeSetUpTime() {
        bits(bus.hold("-0", 5), "10", 6, 6).hold("0-", 6).hold("1-", 0.1).hold("-1", 6);
        Judgement judgement = stop(bits(bus, "00000 0", 6, 6)).judge("");

        assertThat(outcome(judgement)).isEqualTo("fail t-su-dat");
        assertThat(timing(judgement, "t-su-dat").min()).isEqualTo(-100);
    }

    @Test
    void aLateFirstBitIsNotPassedAsAStopAndABusClear() {
        bits(bus.hold("-0", 5), "10100000 0", 6, 6)
                .hold("0-", 6)
                .hold("1-", 0.7)
                .hold("-1", 5.3);

        assertThat(outcome(stop(bits(bus, "1111111 0", 6, 6)).judge("mode=fast")))
                .isEqualTo("inconclusive");
    }

    @Test
    void aRepeatedStartWithAShortSetUpIsNoDataBit() {
        bits(bus.hold("-0", 5), WRITE, 6, 6)
                .hold("0-", 3)
                .hold("-1", 3)
                .hold("1-", 0.1)
                .hold("-0", 5);

        assertThat(outcome(stop(bits(bus, WRITE, 6, 6)).judge(""))).isEqualTo("fail t-su-sta");
    }

    @Test
    void aSpikeOnTheClockFailsWithAHint() {
        bits(bus.hold("-0", 5), "1010", 6, 6).hold("0-", 6).hold("1-", 0.02);
        Trace trace = stop(bits(bus, "0000 0", 6, 6)).trace();

        assertThat(Emulation.objections(Sketch.judge("i2c", trace, "")))
                .anyMatch(text -> text.contains("--glitch 51ns"));
        assertThat(outcome(Sketch.judge("i2c", new GlitchFilter(trace, 51), "")))
                .isEqualTo("pass");
    }

    @Test
    void lateDataIsBlamedOnTheSideThatSentIt() {
        bits(bus.hold("-0", 5), "10100001 0", 6, 6)
                .hold("0-", 5.9)
                .hold("-1", 0.1)
                .hold("1-", 6);
        Trace read = stop(bits(bus, "1111111 1", 6, 6)).trace();

        assertThat(outcome(Sketch.judge("i2c", "").dut(Side.SLAVES).judge(read)))
                .isEqualTo("fail t-su-dat");
        assertThat(outcome(Sketch.judge("i2c", "").dut(Side.MASTER).judge(read)))
                .isEqualTo("pass");
    }

    @ParameterizedTest
    @CsvSource({
        "85000, '', pass",
        "85000, t-stretch=25ms, fail t-stretch",
        "200000, '', fail not-stuck",
        "200000, t-stretch=1s, pass"
    })
    void aStretchIsMeasuredAndJudgedOnlyAgainstALimit(double micros, String settings, String expected) {
        bits(bus.hold("-0", 5), "10100001 0", 6, 6).hold("0-", micros - 6);
        Judgement judgement = stop(bits(bus, "11110000 1", 6, 6)).judge(settings);

        assertThat(outcome(judgement)).isEqualTo(expected);
        assertThat(timing(judgement, "t-stretch").max()).isEqualTo(micros * 1e3);
    }

    @ParameterizedTest
    @CsvSource({"10, 50, pass", "10, 20000, inconclusive", "10, 101000, fail not-stuck", "01, 101000, fail not-stuck"})
    void aLineThatIsLowToTheEndIsCutThenInDoubtThenStuck(String levels, double micros, String expected) {
        assertThat(outcome(transfer(WRITE, 6, 6).hold(levels, micros).judge("")))
                .isEqualTo(expected);
    }

    @Test
    void aStopStraightAfterAStartFailsHoweverNearTheClockIs() {
        Judgement judgement =
                stop(bits(bus.hold("-0", 5).hold("-1", 0.3), WRITE, 6, 6)).judge("");

        assertThat(outcome(judgement)).isEqualTo("fail whole-bytes");
    }

    @Test
    void aStartInTheSampleOfItsClockEdgeDoesNotUndoTheStopBefore() {
        Sketch second = stop(bits(transfer(WRITE, 6, 6).hold("11", 100).hold("00", 0), WRITE, 6, 6));

        assertThat(outcome(second.judge(""))).isEqualTo("fail t-hd-sta");
        assertThat(outcome(second.sampled(1_000, "mode=fast"))).isEqualTo("inconclusive t-hd-sta");
    }

    @ParameterizedTest
    @CsvSource({"00, 0", "10, 0.3", "01, 0.3"})
    void aLossOfPowerIsNeitherBlamedNorPassed(String first, double apart) {
        transfer(WRITE, 6, 6)
                .hold("11", 1_000)
                .hold(first, apart)
                .hold("00", 200_000)
                .hold("11", 1_000);

        assertThat(outcome(transfer(WRITE, 6, 6).judge(""))).isEqualTo("inconclusive");
    }

    @Test
    void pulsesOutsideATransferAreTimedToo() {
        Sketch cut = bits(new Sketch("i2c", "scl", "sda"), WRITE, 1, 6)
                .hold("11", 20)
                .hold("-0", 5);

        assertThat(outcome(stop(bits(cut, WRITE, 6, 6)).judge("mode=standard"))).isEqualTo("fail f-scl t-low");
        assertThat(outcome(bits(transfer(WRITE, 6, 6).hold("11", 100), "1111", 0.2, 0.2)
                        .judge("mode=standard")))
                .isEqualTo("fail f-scl t-high t-low");
    }

    @Test
    void aRiseTimeLimitNeedsAnAnalogChannel() {
        assertThatThrownBy(() -> transfer(WRITE, 6, 6).judge("t-r=100ns"))
                .hasMessageContaining("no line is an analog channel");
        assertThat(outcome(bus.judge("t-r=none"))).isEqualTo("pass");
    }

    @Test
    void aBoardThatGetsItsPowerDuringTheCaptureIsNotStuck() {
        Sketch late = new Sketch("i2c", "scl", "sda")
                .hold("00", 500_000)
                .hold("10", 3)
                .hold("11", 1_000)
                .hold("-0", 5);

        assertThat(outcome(stop(bits(late, WRITE, 6, 6)).judge(""))).isEqualTo("pass");
    }

    @ParameterizedTest
    @CsvSource({"9, pass", "18, inconclusive"})
    void nineClocksMayClearTheBusButMoreAreTrafficThatNoRuleSaw(int pulses, String expected) {
        assertThat(outcome(bits(transfer(WRITE, 6, 6), "1".repeat(pulses), 6, 6).judge("")))
                .isEqualTo(expected);
    }
}
