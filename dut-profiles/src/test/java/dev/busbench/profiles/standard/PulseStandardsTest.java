package dev.busbench.profiles.standard;

import static dev.busbench.profiles.standard.Sketch.outcome;
import static dev.busbench.profiles.standard.Sketch.timing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.busbench.rule.Judgement;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PulseStandardsTest {
    private static final int[] ROM = {0x02, 0x1C, 0xB8, 0x01, 0x00, 0x00, 0x00, 0xA2};

    private static Sketch reset(Sketch bus, double low) {
        return bus.hold("0", low).hold("1", 30).hold("0", 120).hold("1", 350);
    }

    private static Sketch oneWire() {
        return new Sketch("onewire", "dq").hold("1", 1_000);
    }

    private static Sketch slots(Sketch bus, double zero, int... bytes) {
        for (int value : bytes) {
            for (int bit = 0; bit < 8; bit++) {
                double low = (value >> bit & 1) == 1 ? 6 : zero;
                bus.hold("0", low).hold("1", Math.max(70 - low, 5));
            }
        }
        return bus;
    }

    @Test
    void aDevicesZeroMayBeShorterThanTheMasters() {
        assertThat(outcome(
                        slots(slots(reset(oneWire(), 500), 65, 0x33), 28, ROM).judge("")))
                .isEqualTo("pass");
        assertThat(outcome(
                        slots(slots(reset(oneWire(), 500), 65, 0x55), 45, ROM).judge("")))
                .isEqualTo("fail t-low0");
        assertThat(outcome(
                        slots(slots(reset(oneWire(), 500), 65, 0xCC), 50, 0x44).judge("")))
                .isEqualTo("fail t-low0");
        assertThat(outcome(slots(slots(reset(oneWire(), 500), 65, 0xCC, 0xBE), 130, 0x50)
                        .judge("")))
                .isEqualTo("fail t-low0");
    }

    @Test
    void oneLimitThatIsOffLeavesTheOthersOn() {
        assertThat(outcome(slots(reset(oneWire(), 500), 45, 0xCC).judge("t-low1=none")))
                .isEqualTo("fail t-low0");
    }

    @Test
    void aRomOfZerosIsNoRom() {
        assertThat(outcome(slots(slots(reset(oneWire(), 500), 65, 0x33), 28, new int[8])
                        .judge("")))
                .isEqualTo("fail rom-crc");
    }

    @ParameterizedTest
    @CsvSource({"480, pass", "479, fail t-rstl", "260, fail t-rstl"})
    void aShortFirstResetIsNotTakenForACutTransaction(double low, String expected) {
        assertThat(outcome(slots(reset(slots(reset(oneWire(), low), 65, 0xCC), 500), 65, 0xCC)
                        .judge("")))
                .isEqualTo(expected);
    }

    @Test
    void anEmptyBusFailsUnlessItMayBeEmpty() {
        Sketch bus = oneWire().hold("0", 500).hold("1", 1_000).hold("0", 500).hold("1", 1_000);

        assertThat(outcome(bus.judge(""))).isEqualTo("fail presence");
        assertThat(outcome(bus.judge("may-be-empty=true"))).isEqualTo("pass");
    }

    private static Sketch leds(Sketch line, int bits) {
        for (int bit = 0; bit < bits; bit++) {
            line.hold("1", bit % 3 == 0 ? 0.8 : 0.4).hold("0", bit % 3 == 0 ? 0.45 : 0.85);
        }
        return line;
    }

    private static Sketch frame() {
        return leds(new Sketch("ws281x", "din").hold("0", 400), 48);
    }

    @ParameterizedTest
    @CsvSource({
        "60, '', pass",
        "20, '', fail reset",
        "2, '', fail t0l",
        "60, chip=ws2812b-2020, fail reset t0h t1l",
        "20, reset=9us, pass"
    })
    void aPauseIsABitsLowTimeOrAReset(double micros, String settings, String expected) {
        assertThat(outcome(leds(frame().hold("0", micros), 48).hold("0", 400).judge(settings)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0, 13, pass", "0, 60, fail whole-leds", "1, 60, fail t1h"})
    void aFrameIsCutUnlessTheCaptureShowsItsEnd(String level, double micros, String expected) {
        assertThat(outcome(leds(frame().hold("0", 60), 31).hold(level, micros).judge("")))
                .isEqualTo(expected);
    }

    /** The identifier 0x555 with no data. */
    private static final String CAN_FRAME = "01010101010100000100110011101001100 1 0 1 1111111";

    @ParameterizedTest
    @CsvSource({"111, 2, pass", "11, 2, pass", "1, 2, fail form", "111, 2.02, pass", "111, 2.04, fail rate-error"})
    void canFramesKeepTheirDistanceAndTheirRate(String intermission, double bit, String expected) {
        Sketch bus = new Sketch("can", "can")
                .hold("1", 50)
                .steps(CAN_FRAME + intermission + CAN_FRAME, bit)
                .hold("1", 50);

        assertThat(outcome(bus.judge("bitrate=500000"))).isEqualTo(expected);
    }

    @Test
    void theBusLoadIsMeasuredOverEachWindow() {
        Sketch bus = new Sketch("can", "can").hold("1", 100);
        int bits = CAN_FRAME.replace(" ", "").length() + 3;
        for (int frame = 0; frame < 100; frame++) {
            bus.steps(CAN_FRAME + "111", 10).hold("1", 2_000 - 10 * bits);
        }

        Distribution load = timing(bus.judge(""), "bus-load");

        assertThat(load.max()).isCloseTo(bits / 2.0, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "100, 60, 100000, fail bus-load",
        "70000, 60, 100000, fail bus-load",
        "9000000, 60, 0, fail bus-load",
        "100, 9, 0, inconclusive",
        "100, 9, 100000, pass"
    })
    void aBurstIsJudgedWhereverItLiesInTheCapture(double before, int millis, double after, String expected) {
        Sketch bus = new Sketch("can", "can").hold("1", before);
        int bits = CAN_FRAME.replace(" ", "").length() + 3;
        bus.steps((CAN_FRAME + "111").repeat(millis * 100 / bits), 10).hold("1", after);

        assertThat(outcome(bus.judge("bitrate=100000 bus-load=40%"))).isEqualTo(expected);
    }

    @Test
    void aGlitchAtAFramesEndLosesNoFrame() {
        Judgement judgement = new Sketch("can", "can")
                .hold("1", 50)
                .steps(CAN_FRAME.substring(0, CAN_FRAME.length() - 1), 2)
                .hold("0", 0.05)
                .hold("1", 7.95)
                .steps(CAN_FRAME, 2)
                .hold("1", 50)
                .judge("bitrate=500k");

        assertThat(outcome(judgement)).isEqualTo("pass");
        assertThat(judgement.transactions()).isEqualTo(2);
    }

    @Test
    void aStepInArbitrationIsNoRateError() {
        Sketch bus = new Sketch("can", "can")
                .hold("1", 50)
                .steps(CAN_FRAME.substring(0, 5), 1)
                .hold("-", 0.25)
                .steps(CAN_FRAME.substring(5), 1)
                .hold("1", 50);

        assertThat(outcome(bus.judge("bitrate=1M rate-error=0.5%"))).isEqualTo("pass");
    }

    @Test
    void canBitsThatBelongToNoFrameAreNoPass() {
        Sketch faster = new Sketch("can", "can")
                .hold("1", 200)
                .steps(CAN_FRAME + "1".repeat(20), 8)
                .steps(CAN_FRAME, 1)
                .hold("1", 200);
        Sketch stray = new Sketch("can", "can").hold("1", 200).steps(CAN_FRAME + "000000 11 000 1111111111111", 8);

        assertThat(outcome(faster.judge("bitrate=125k"))).isEqualTo("inconclusive");
        assertThat(outcome(stray.judge("bitrate=125k"))).isEqualTo("fail form");
    }

    @ParameterizedTest
    @CsvSource({"14.5, 1, pass", "15, 0, inconclusive", "14.5, 1000, inconclusive t-low1", "20, 1, fail t-low1"})
    void aLongOneIsNotTakenForAShortZero(double low, long period, String expected) {
        Sketch bus = slots(reset(oneWire(), 500).hold("1", 0.9), 65, 0xCC);
        for (int bit = 0; bit < 8; bit++) {
            bus.hold("0", low).hold("1", 70 - low);
        }

        assertThat(outcome(period == 0 ? bus.judge("") : bus.sampled(period, "")))
                .isEqualTo(expected);
    }

    @Test
    void ledPulsesThatMergeInACoarseCaptureAreNotBlamed() {
        assertThat(frame().hold("0", 400).sampled(500, "").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void anOverloadFrameIsLawfulAndABusThatStaysDominantIsNot() {
        Sketch bus =
                new Sketch("can", "can").hold("1", 50).steps(CAN_FRAME + "000000 11111111 111" + CAN_FRAME + "111", 2);

        assertThat(outcome(bus.judge(""))).isEqualTo("pass");
        assertThat(outcome(bus.hold("0", 5_000).judge(""))).isEqualTo("fail stuffing");
    }
}
