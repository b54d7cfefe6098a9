package dev.busbench.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import dev.busbench.trace.Traces;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterTest {
    private final Trace trace =
            Traces.of(0, "AB", "0:A0 0:B1 100:A1 102:B0 103:A0 200:A1 204:A0 206:A1 300:B1 400:Ax 401:A0");

    @Test
    void theGlitchFilterDropsShortPulsesAndMovesNoEdge() {
        assertThat(Traces.text(new GlitchFilter(trace, 5))).isEqualTo("0:A0 0:B1 102:B0 206:A1 300:B1 400:Ax 401:A0");
        assertThat(Traces.text(new GlitchFilter(trace, 2))).isEqualTo(Traces.text(trace));
    }

    @Property(tries = 100, seed = "4")
    void noShortPulseIsLeftAndEveryLongOneIsKept(@ForAll long seed) {
        Random random = new Random(seed);
        TraceRecorder recorder =
                new TraceRecorder(Stream.of("A", "B", "C").map(Channel::exact).toList());
        IntStream.range(0, 3).forEach(channel -> recorder.change(0, channel, Level.LOW));
        for (long time = 100; time < 2000; time += random.nextInt(1, 6)) {
            recorder.change(time, random.nextInt(3), Level.of(random.nextBoolean()));
        }
        Trace noisy = recorder.trace();

        Trace clean = Trace.of(new GlitchFilter(noisy, 12));

        for (int channel = 0; channel < 3; channel++) {
            Signal before = noisy.signal(channel);
            Signal after = clean.signal(channel);
            IntStream.range(1, after.size() - 1)
                    .forEach(i -> assertThat(after.time(i) - after.time(i - 1)).isGreaterThanOrEqualTo(12));
            IntStream.range(0, before.size() - 1)
                    .filter(i -> before.time(i + 1) - before.time(i) >= 12)
                    .forEach(i -> assertThat(after.levelAt(before.time(i))).isEqualTo(before.level(i)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"A=rising|100", "a=falling|103", "B=edge|102", "B=1|0", "A=0,B=0|103", "B=low, A=rising|200"})
    void aTriggerFindsItsFirstInstant(String trigger, long at) {
        assertThat(Trigger.parse(trigger).find(trace)).hasValue(at);
    }

    @Test
    void aTriggerMayNeverFireOrBeMisspelt() {
        assertThat(Trigger.parse("A=rising,B=rising").find(trace)).isEmpty();
        assertThatThrownBy(() -> Trigger.parse("A=risin")).hasMessageContaining("did you mean 'rising'");
        assertThatThrownBy(() -> Trigger.parse("C=1").find(trace)).hasMessageContaining("The capture has: A, B");
    }

    @Test
    void aWindowDoesNotReachBeyondItsCapture() {
        Trace window = Trace.of(new Window(trace, -50, 101));

        assertThat(List.of(window.start(), window.end())).containsExactly(0L, 101L);
        assertThat(Trace.of(new Window(trace, 350, 9000)).end()).isEqualTo(401);
    }
}
