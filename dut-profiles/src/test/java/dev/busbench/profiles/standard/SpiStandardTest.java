package dev.busbench.profiles.standard;

import static dev.busbench.profiles.standard.Sketch.outcome;
import static dev.busbench.profiles.standard.Sketch.timing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.rule.Judgement;
import dev.busbench.timing.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpiStandardTest {
    /** Mode 0 at 1 MHz, with data set up for 0.3 µs and held for 0.7 µs. */
    private static Sketch select(Sketch bus, int bits) {
        bus.hold("--0", 1.5);
        for (int bit = 0; bit < bits; bit++) {
            bus.hold("0--", 0.2).hold("-" + (bit + 1) % 2 + "-", 0.3).hold("1--", 0.5);
        }
        return bus.hold("0--", 0.75).hold("--1", 4);
    }

    private static Sketch idle() {
        return new Sketch("spi", "clk", "mosi", "cs").hold("001", 5);
    }

    @Test
    void aFigureWithNoLimitIsMeasuredAndNotJudged() {
        Judgement judgement = select(select(idle(), 8), 16).judge("");

        assertThat(outcome(judgement)).isEqualTo("pass");
        assertThat(judgement.with(Verdict.PASS))
                .extracting(result -> result.rule().id())
                .containsExactly("whole-words", "clock-idle");
        assertThat(Stream.of("f-clk", "t-high", "t-low", "t-su", "t-hd", "t-lead", "t-lag", "t-idle")
                        .map(name -> timing(judgement, name).min()))
                .containsExactly(1000.0, 500.0, 500.0, 300.0, 700.0, 2000.0, 750.0, 4000.0);
        assertThat(judgement.verdictOf(timing(judgement, "t-su"))).isEqualTo(Verdict.NOT_OBSERVED);
    }

    @ParameterizedTest
    @CsvSource({
        "f-clk, 1MHz, 999kHz",
        "t-high, 500ns, 501ns",
        "t-low, 500ns, 501ns",
        "t-su, 300ns, 301ns",
        "t-hd, 700ns, 701ns",
        "t-lead, 2us, 2001ns",
        "t-lag, 750ns, 751ns",
        "t-idle, 4us, 4001ns"
    })
    void aLimitIsKeptUpToItsValue(String rule, String kept, String broken) {
        Sketch bus = select(select(idle(), 8), 8);

        assertThat(outcome(bus.judge(rule + "=" + kept))).isEqualTo("pass");
        assertThat(outcome(bus.judge(rule + "=" + broken))).isEqualTo("fail " + rule);
    }

    @Test
    void aSelectMustHoldWholeWords() {
        assertThat(outcome(select(idle(), 12).judge(""))).isEqualTo("fail whole-words");
        assertThat(outcome(select(idle(), 12).judge("bits=12"))).isEqualTo("pass");
    }

    @Test
    void aLimitOnALineThatWasNotCapturedIsRefused() {
        assertThatThrownBy(() -> select(idle(), 8).judge("t-su-miso=5ns"))
                .hasMessageContaining("no channel carries miso");
    }

    @Test
    void aLimitOnALineThatNeverHasALevelIsNotKept() {
        Sketch bus = new Sketch("spi", "clk", "miso", "cs")
                .hold("0z1", 5)
                .hold("--0", 1)
                .steps("10".repeat(8), 1)
                .hold("--1", 1);

        assertThat(outcome(bus.judge("t-su-miso=5ns"))).isEqualTo("inconclusive");
    }

    @Test
    void withNoSelectTheIdleLevelShowsInThePauses() {
        Sketch bus =
                new Sketch("spi", "clk").hold("1", 20).steps("01".repeat(8), 1).hold("1", 20);

        assertThat(outcome(bus.judge("t-low=1us"))).isEqualTo("inconclusive");
        assertThat(outcome(bus.judge("t-low=1us cpol=1"))).isEqualTo("pass");
    }

    @Test
    void anotherSlavesClockIsNotJudged() {
        assertThat(outcome(select(idle().steps("1010100", 0.01), 8).judge("f-clk=1MHz")))
                .isEqualTo("pass");
    }

    @Test
    void aModeThatWasNotGivenIsAskedForAndOneThatWasIsJudged() {
        Sketch bus = new Sketch("spi", "clk", "cs")
                .hold("11", 5)
                .hold("10", 1)
                .steps("01".repeat(8), 1)
                .hold("11", 1);

        assertThat(outcome(bus.judge(""))).isEqualTo("inconclusive");
        assertThat(outcome(bus.judge("cpol=0"))).isEqualTo("fail clock-idle");
        assertThat(outcome(bus.judge("cpol=1 cpha=1"))).isEqualTo("pass");
    }

    @ParameterizedTest
    @CsvSource({"t-su=200ns, inconclusive t-su", "t-su=200ns t-hd=200ns, fail t-hd t-su"})
    void dataInTheSampleOfItsClockEdgeFailsOnlyIfItWouldInEitherOrder(String settings, String expected) {
        Sketch bus = idle().hold("--0", 1)
                .steps("10".repeat(7), 1)
                .hold("11-", 1)
                .hold("0--", 1)
                .hold("--1", 1);

        assertThat(outcome(bus.sampled(100, settings))).isEqualTo(expected);
    }
}
