package dev.busbench.dut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolTest {
    private static List<String> all(Pool pool) {
        List<String> values = new ArrayList<>();
        for (Optional<String> next = pool.after(""); next.isPresent(); next = pool.after(Pool.token(next.get()))) {
            values.add(next.get());
        }
        return values;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    02:00:00:00:10:FE | 02:00:00:00:11:00 | 02:00:00:00:10:FF | 3
    02-00-00-00-10-09 | 02-00-00-00-10-10 | 02-00-00-00-10-0A | 8
    0200.0000.10fe    | 0200.0000.1100    | 0200.0000.10ff    | 3
    0200000010FE      | 020000001100      | 0200000010FF      | 3
    0x09              | 0x10              | 0x0A              | 8
    SN-0099A          | SN-0101A          | SN-0100A          | 3
    AB2600000009      | AB2600000011      | AB2600000010      | 3
    """)
    void countsInTheFormOfItsEnds(String first, String last, String second, int size) {
        assertThat(all(Pool.of(first, last)))
                .hasSize(size)
                .startsWith(first, second)
                .endsWith(last)
                .doesNotHaveDuplicates();
    }

    @Test
    void goesOnFromAValueInAnotherNotation() {
        assertThat(Pool.of("02-00-00-00-00-00", "02-00-00-ff-ff-ff").after(Pool.token("02:00:00:00:00:0A")))
                .contains("02-00-00-00-00-0b");
    }

    @ParameterizedTest
    @CsvSource({"1,100", "SN-1,PN-9", "9,1", "a,b", "02:00:00:00:00:00,02-00-00-00-00-FF"})
    void endsThatDoNotFitAreRefused(String first, String last) {
        assertThatThrownBy(() -> Pool.of(first, last))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(first);
    }
}
