package dev.busbench.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "200us|200000",
                "0.2 ms|200000",
                "0,2ms|200000",
                "200 µs|200000",
                "2E2US|200000",
                "1h|3600000000000",
                "0|0"
            })
    void readsTimes(String text, long nanos) {
        assertThat(Values.duration(text)).isEqualTo(nanos);
    }

    @ParameterizedTest
    @ValueSource(strings = {"200", "-1ms", "fast", "", "1,000us", "1e30s", "5 kHz"})
    void refusesWhatIsNoClearTime(String text) {
        assertThatThrownBy(() -> Values.duration(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Test
    void readsRatesPercentagesAndLists() {
        assertThat(Values.frequency("250kHz")).isEqualTo(250e3);
        assertThat(Values.frequency("24 MS/s")).isEqualTo(24e6);
        assertThat(Values.percent("10 %")).isEqualTo(10);
        assertThat(Values.integer("010", 0, 255)).isEqualTo(10);
        assertThat(Values.integers("[0x11, 0X22; 1..3]", 1, 254)).containsExactly(0x11, 0x22, 1, 2, 3);
        assertThatThrownBy(() -> Values.percent("0.1")).hasMessageContaining("such as 10%");
        assertThatThrownBy(() -> Values.integers("1,1", 1, 9)).hasMessageContaining("repeats");
        assertThatThrownBy(() -> Values.integers("0xFF", 1, 254)).hasMessageContaining("from 1 to 254");
    }

    @Test
    void settingsIgnoreCaseAndSuggestTheNearestName() {
        Setting<Long> within = Setting.period("reply-within", "5ms", "");
        Settings settings = Settings.defaults(List.of(within));

        assertThat(settings.with("REPLY_WITHIN", "1 ms").get(within)).isEqualTo(1_000_000);
        assertThatThrownBy(() -> settings.with("reply-whithin", "1ms"))
                .hasMessageContaining("did you mean 'reply-within'?");
        assertThatThrownBy(() -> settings.with("reply-within", "0"))
                .hasMessage("parameter reply-within: '0' is not a time above zero");
    }
}
