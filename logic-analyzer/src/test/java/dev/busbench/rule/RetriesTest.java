package dev.busbench.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.timing.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetriesTest {
    private static RuleResult judged(boolean sawFirst, Consumer<Retries> script) {
        return OneRule.result(judging -> {
            Retries retries = new Retries(judging, OneRule.RULE, OneRule.RULE, "BUS", 2);
            retries.first(0, () -> "the poll", sawFirst);
            script.accept(retries);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "true,0,FAIL",
        "true,1,FAIL",
        "true,2,PASS",
        "true,3,FAIL",
        "false,0,NOT_OBSERVED",
        "false,1,PASS",
        "false,3,FAIL"
    })
    void repeatsAreCountedAllowingForThoseBeforeTheCapture(boolean sawFirst, int repeats, Verdict verdict) {
        RuleResult result = judged(sawFirst, retries -> {
            retries.refused();
            for (int i = 1; i <= repeats; i++) {
                retries.repeated(i * 100L);
                retries.refused();
            }
            retries.movedOn(1000);
        });

        assertThat(result.verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"400,FAIL", "495,INCONCLUSIVE", "600,PASS"})
    void aRepeatMustWaitForTheWindow(long at, Verdict verdict) {
        RuleResult result = judged(true, retries -> {
            retries.timedOut(500);
            retries.repeated(at);
        });

        assertThat(result.verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(useHeadersInDisplayName = true, textBlock = """
            saw first, failures, has failed, is due, is exhausted, may be exhausted
            true,      0,        false,      false,  false,        false
            true,      2,        true,       true,   false,        false
            true,      3,        true,       false,  true,         true
            false,     0,        false,      false,  false,        false
            false,     1,        true,       true,   false,        true
            """)
    void aMonitorCanAskHowFarTheAttemptsHaveGone(
            boolean sawFirst, int failures, boolean failed, boolean due, boolean exhausted, boolean mayBe) {
        List<Boolean> answers = new ArrayList<>();
        judged(sawFirst, retries -> {
            for (int i = 0; i < failures; i++) {
                retries.refused();
            }
            answers.addAll(
                    List.of(retries.hasFailed(), retries.isDue(), retries.isExhausted(), retries.mayBeExhausted()));
        });

        assertThat(answers).containsExactly(failed, due, exhausted, mayBe);
    }

    @Test
    void theLimitPassesWhenTheMasterGivesUpAtIt() {
        RuleResult result = OneRule.result(judging -> {
            Retries retries = new Retries(judging, Rule.of("repeats", Side.MASTER, ""), OneRule.RULE, "BUS", 1);
            retries.refused();
            retries.repeated(100);
            retries.refused();
            retries.movedOn(200);
        });

        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aMessageSaysHowEarlyOrHowOftenARequestWasRepeated() {
        RuleResult result = OneRule.result(judging -> {
            Retries retries = new Retries(judging, OneRule.RULE, OneRule.RULE, "BUS", 1);
            retries.timedOut(500);
            retries.repeated(400);
            retries.refused();
            retries.repeated(600);
        });

        assertThat(result.violations())
                .map(Violation::message)
                .containsExactly(
                        "the request was repeated 100 ns before the wait for its reply was over",
                        "the request was repeated 2 times; the limit is 1");
    }

    @Test
    void aRequestThatSucceededOrWasForgottenIsOwedNoRepeat() {
        for (Consumer<Retries> ending : List.<Consumer<Retries>>of(Retries::succeeded, Retries::forget)) {
            RuleResult result = judged(true, retries -> {
                retries.refused();
                ending.accept(retries);
                retries.movedOn(1000);
            });

            assertThat(result.failures()).isZero();
        }
    }
}
