package dev.busbench.rule;

import static dev.busbench.rule.ScriptedFindings.A;
import static dev.busbench.rule.ScriptedFindings.judge;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.timing.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each script is in the words of {@link ScriptedFindings}. */
class FindingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', useHeadersInDisplayName = true, textBlock = """
            script                          | verdict      | checked | failures | violations | doubts
            a.unseen@0                      | NOT_OBSERVED | 0       | 0        | 0          | 0
            a.pass*2@0                      | PASS         | 2       | 0        | 0          | 0
            a.pass@0 a.near@5               | INCONCLUSIVE | 2       | 0        | 0          | 1
            a.pass@0 a.near@5 a.fail@9      | FAIL         | 3       | 1        | 1          | 1
            a.fail*101@0 a.near*101@0       | FAIL         | 202     | 101      | 100        | 100
            a.pass@0 a.doubt@5              | PASS         | 1       | 0        | 0          | 1
            a.pass@0 a.doubt*2@5            | INCONCLUSIVE | 1       | 0        | 0          | 2
            a.doubt*101@5                   | INCONCLUSIVE | 0       | 0        | 0          | 100
            gap a.pass@0                    | INCONCLUSIVE | 1       | 0        | 0          | 1
            gap a.fail@0                    | FAIL         | 1       | 1        | 1          | 0
            provoked a.fail@150 a.doubt@150 | NOT_OBSERVED | 0       | 0        | 0          | 0
            provoked a.fail@201             | FAIL         | 1       | 1        | 1          | 0
            """)
    void everyCheckIsCountedAndTheFirstHundredAreKept(
            String script, Verdict verdict, long checked, long failures, int violations, int doubts) {
        RuleResult result = judge(script, A).of(A);
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.checked()).isEqualTo(checked);
        assertThat(result.failures()).isEqualTo(failures);
        assertThat(result.violations()).hasSize(violations);
        assertThat(result.doubts()).hasSize(doubts);
    }

    @ParameterizedTest
    @CsvSource({"a.pass@0, NOT_OBSERVED", "a.fail@0, FAIL", "live a.pass@0, PASS"})
    void aCaptureCanOnlyFailALiveRule(String script, Verdict verdict) {
        assertThat(judge(script, A.live()).of(A.live()).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"port a.pass@0, NOT_OBSERVED", "port a.fail@0, NOT_OBSERVED", "a.fail@0, FAIL"})
    void aSerialPortShowsNothingOfARuleAboutBits(String script, Verdict verdict) {
        assertThat(judge(script, A.bitLevel()).of(A.bitLevel()).verdict()).isEqualTo(verdict);
    }

    @Test
    void placesAreListedInOrderOfTimeAndANearMissBlamesTheResolution() {
        RuleResult result = judge("a.fail@9 a.fail@3 a.near@7 a.doubt@5", A).of(A);
        assertThat(result.violations()).map(Violation::at).containsExactly(3L, 9L);
        assertThat(result.doubts())
                .map(Violation::message)
                .containsExactly("a", "a; the capture's resolution is too coarse to tell");
    }
}
