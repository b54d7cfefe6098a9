package dev.busbench.reports.internal.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.junit.Suite;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.TestName;
import dev.busbench.reports.internal.Sample;
import dev.busbench.reports.internal.allure.TestDescription;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Outcome;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveformTest {
    private final Sample bus =
            new Sample("CLK").toggle(0, 0, 100_000, 100).transaction(1000, 2000).transaction(5000, 6000);

    @Test
    void showsTheFirstTransactionOfAPass() {
        assertThat(bus.excerpt().span()).isEqualTo(new Span(960, 2040));
    }

    @ParameterizedTest
    @CsvSource({"5500, 4960, 6040", "6500, 4940, 6560", "50000, 3200, 51800", "4500, 800, 6200"})
    void showsTheViolationAndTheTransactionBeforeIt(long at, long from, long to) {
        assertThat(bus.violation(at, "CLK").excerpt().span()).isEqualTo(new Span(from, to));
    }

    @Test
    void pointsAtAFailedTimingFigureWhenNoRuleFailed() {
        assertThat(bus.lateAt(5500).excerpt().span()).isEqualTo(new Span(4960, 6040));
    }

    @Test
    void blamesNoLineOnABrokenBench() {
        assertThat(Excerpt.of(bus.violation(5500, "CLK").evidence(Outcome.ERROR))
                        .mark())
                .isNull();
    }

    @Test
    void withNoTransactionShowsTheFirstActivity() {
        Span span = new Sample("CLK")
                .toggle(0, 0, 0, 1)
                .toggle(0, 1_000_000, 1_100_000, 100)
                .excerpt()
                .span();

        assertThat(span.contains(1_000_100)).isTrue();
        assertThat(span.length()).isLessThan(10_000);
    }

    @Test
    void ofHundredsOfLinesShowsTheBusThoseThatChangeAndTheViolatedOne() {
        Sample sample =
                new Sample(IntStream.range(0, 300).mapToObj(i -> "L" + i).toArray(String[]::new));
        IntStream.range(0, 300).filter(i -> i != 2).forEach(i -> sample.wires.change(0, i, Level.LOW));
        sample.toggle(200, 1000, 2000, 100)
                .toggle(100, 9000, 9500, 100)
                .transaction(1000, 2000)
                .violation(1500, "L250");
        TestName withProtocol = new TestName("id", "", "many", "pulse", Suite.PROTOCOL, Side.BOTH);

        assertThat(Excerpt.of(sample.evidence(Outcome.FAIL).named(withProtocol))
                        .trace()
                        .channels())
                .extracting(Channel::name)
                .containsExactly("L0", "L1", "L3", "L200", "L250");
    }

    @Test
    void showsWhatTheHarnessDroveOnlyWhereTheWireDiffers() {
        Sample sample = new Sample("A", "B", "A.driven", "B.driven");
        IntStream.range(0, 4).forEach(i -> sample.wires.change(0, i, Level.LOW));
        Stream.of(1, 2, 3).forEach(i -> sample.wires.change(50, i, Level.HIGH));
        sample.wires.end(100);

        assertThat(sample.excerpt().trace().channels())
                .extracting(Channel::name)
                .containsExactly("A", "A.driven", "B");
    }

    @Test
    void staysSmallWithDenseEdgesAndLabels() {
        Sample sample = new Sample("CLK")
                .toggle(0, 0, 200_000, 1)
                .transaction(0, 200_000)
                .violation(150_000, "CLK");
        LongStream.range(0, 20_000)
                .forEach(i -> sample.labels.add(new Annotation("bytes", i * 10, i * 10 + 9, "0xA5", false)));
        Trace attached = sample.excerpt().bounded();

        assertThat(Waveform.svg(sample.evidence(Outcome.FAIL))).hasSizeLessThan(8000);
        assertThat(attached.size()).isBetween(1000, 4000);
        assertThat(150_000L).isBetween(attached.start(), attached.end());
    }

    @Test
    void keepsWhatADeviceSentAsText() throws Exception {
        Sample sample = new Sample(Sample.HOSTILE)
                .toggle(0, 0, 900, 100)
                .transaction(0, 900)
                .violation(500, Sample.HOSTILE)
                .lateAt(5);
        sample.wires.note(900, () -> Sample.HOSTILE);
        Evidence evidence = sample.evidence(Outcome.FAIL);

        var page = Sample.parse(TestDescription.of(evidence, Waveform.svg(evidence), true));

        assertThat(page.getElementsByTagName("script").getLength()).isZero();
        assertThat(page.getElementsByTagName("svg").item(0).getTextContent())
                .contains("<script>alert('x')</script> & ");
    }

    @Test
    void drawsAGapAsUnknown() {
        Sample sample = new Sample("CLK").toggle(0, 0, 300, 100).transaction(0, 1000);
        sample.wires.change(400, 0, Level.UNKNOWN);
        sample.toggle(0, 800, 1000, 100);

        assertThat(Waveform.svg(sample.evidence(Outcome.INCONCLUSIVE))).containsOnlyOnce(">unknown<");
        assertThat(Waveform.svg(bus.evidence(Outcome.PASS))).doesNotContain(">unknown<");
    }

    @Test
    void drawsAnEmptyTrace() {
        assertThat(Waveform.svg(new Sample("CLK").evidence(Outcome.INCONCLUSIVE)))
                .contains("no line has a known level")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource({"0xA5, 4, 0xA5", "0xA5, 2, A5", "0xA5, 1, ''", "address 0x22, 10, address 22", "forward fast, 5, forw…"
    })
    void shortensALabelThatDoesNotFit(String text, int room, String shown) {
        assertThat(LabelLane.fit(text, room)).isEqualTo(shown);
    }
}
