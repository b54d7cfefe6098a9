package dev.busbench.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.timing.Verdict;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
    @ParameterizedTest
    @CsvSource({"PASS, pass", "FAIL, fail", "INCONCLUSIVE, inconclusive", "NOT_OBSERVED, inconclusive"})
    void whatWasNotObservedIsNoPass(Verdict verdict, String outcome) {
        assertThat(Outcome.of(verdict)).hasToString(outcome);
    }

    @Test
    void onlyABrokenBenchOrAStopCutsATestShort() {
        assertThat(Stream.of(Outcome.values()).filter(Outcome::isCutShort))
                .containsExactly(Outcome.ERROR, Outcome.ABORTED);
    }
}
