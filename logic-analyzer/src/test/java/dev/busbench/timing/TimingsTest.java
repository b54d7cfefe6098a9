package dev.busbench.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.trace.Edge;
import dev.busbench.trace.Level;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;
import dev.busbench.trace.Traces;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingsTest {
    private static final Limits ANY_TIME = Limits.none(Unit.NANOSECONDS);

    @Test
    void measuresCyclesButNotAcrossAGap() {
        Signal line = Traces.of(0, "A", "0:A0 100:A1 120:A0 200:A1 240:A0 400:A1 410:Ax 900:A0 1000:A1")
                .signal("A");

        Distribution period = Timings.period(line, Limits.atMost(Quantity.nanos(150)));

        assertThat(List.of(
                        period.count(), period.min(), period.mean(), period.max(), period.margin(), period.worstAt()))
                .isEqualTo(List.of(2L, 100.0, 150.0, 200.0, -50.0, 200L));
        assertThat(period.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(Timings.duty(line, Limits.none(Unit.PERCENT)).mean()).isEqualTo(20);
        assertThat(Timings.pulseWidth(line, Level.HIGH, ANY_TIME).max()).isEqualTo(40);
    }

    @Test
    void measuresSetupHoldAndDelay() {
        Trace trace = Traces.of(0, "CD", "0:C0 0:D0 70:D1 100:C1 150:C0 200:C1 250:C0 260:D0 300:C1");
        Signal clock = trace.signal("C");
        Signal data = trace.signal("D");

        assertThat(Timings.setup(data, clock, Edge.RISING, ANY_TIME))
                .extracting(Distribution::count, Distribution::min, Distribution::max)
                .containsExactly(2L, 30.0, 40.0);
        assertThat(Timings.hold(data, clock, Edge.RISING, ANY_TIME))
                .extracting(Distribution::count, Distribution::min)
                .containsExactly(1L, 60.0);
        assertThat(Timings.delay(clock, Edge.FALLING, data, Edge.FALLING, ANY_TIME)
                        .mean())
                .isEqualTo(10);
    }

    @Test
    void theNinetyNinthPercentileLeavesOutTheTopHundredth() {
        Tally tally = new Tally("t", ANY_TIME, 0);
        IntStream.rangeClosed(1, 1000).forEach(value -> tally.add(value, value));

        assertThat(tally.distribution().p99()).isEqualTo(990);
        assertThat(tally.distribution().histogram().stream()
                        .mapToLong(count -> count)
                        .sum())
                .isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource({
        "110,0,PASS",
        "111,0,FAIL",
        "105,5,PASS",
        "106,5,INCONCLUSIVE",
        "114,5,INCONCLUSIVE",
        "115,5,FAIL",
        "NaN,0,FAIL"
    })
    void aValueWithinTheResolutionOfALimitIsInconclusive(double value, double resolution, Verdict verdict) {
        assertThat(Limits.around(Quantity.nanos(100), Quantity.percent(10)).judge(value, resolution))
                .isEqualTo(verdict);
    }
}
