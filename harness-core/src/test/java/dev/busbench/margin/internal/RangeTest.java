package dev.busbench.margin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeTest {
    private static final Sweep GAP =
            new Sweep("gap", Scale.NANOSECONDS, 5000, Settings.defaults(List.of(Setting.period("gap", "5us", ""))));

    @Test
    void theEndsMayComeInEitherOrderAndTheResolutionIsAPowerOfTen() {
        assertThat(Range.of(GAP, "9us", "1us", 5, null)).isEqualTo(new Range(1000, 9000, 5, 10));
    }

    @Test
    void theResolutionIsNeverFinerThanTheUnit() {
        assertThat(Range.of(GAP, "1ns", "9ns", 2, null).resolution()).isEqualTo(1);
    }

    @Test
    void innerStepsAreRoundedAndTheEndsAreNot() {
        assertThat(new Range(1001, 2003, 4, 100).coarse()).containsExactly(1001, 1300, 1700, 2003);
    }

    @Test
    void bisectionStopsAtTheResolution() {
        Range range = new Range(0, 1, 2, 0.1);

        assertThat(range.between(0.4, 0.2)).hasValue(0.3);
        assertThat(range.between(0.2, 0.3)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1000ns, 5, , the same value", "2us, 1, , --steps", "2us, 1001, , --steps", "2us, 5, 0ns, above zero"})
    void aRangeWithNothingToTryIsRefused(String to, int steps, String resolution, String message) {
        assertThatThrownBy(() -> Range.of(GAP, "1us", to, steps, resolution))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "NANOSECONDS, 1.5ms, 1500000, 1.5 ms",
        "HERTZ, 2.5kHz, 2500, 2500 Hz",
        "PERCENT, -2.5%, -2.5, -2.5 %",
        "PERCENT, -0%, 0, 0 %",
        "COUNT, 12, 12, 12"
    })
    void aScaleReadsBackWhatItTypes(Scale scale, String text, double value, String shown) {
        assertThat(scale.parse(text)).isEqualTo(value);
        assertThat(scale.parse(scale.typed(value))).isEqualTo(value);
        assertThat(scale.format(value)).isEqualTo(shown);
    }
}
