package dev.busbench.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.timing.Verdict;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplyWindowTest {
    private static RuleResult judged(Consumer<ReplyWindow> script) {
        return OneRule.result(judging -> script.accept(new ReplyWindow(judging, OneRule.RULE, "BUS", "latency", 500)));
    }

    @ParameterizedTest
    @CsvSource({"1000,PASS", "1480,PASS", "1495,INCONCLUSIVE", "1505,INCONCLUSIVE", "1520,FAIL"})
    void aReplyIsJudgedAtTheLinesResolution(long start, Verdict verdict) {
        assertThat(judged(window -> window.answered(1000, start, () -> "node 2"))
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void silenceFailsWhereTheWindowCloses() {
        Violation violation = judged(window -> window.unanswered(1000, 9000, () -> "node 2"))
                .first()
                .orElseThrow();

        assertThat(violation.at()).isEqualTo(1500);
        assertThat(violation.message()).startsWith("node 2 did not answer within");
    }

    @Test
    void aWaitThatTheMasterEndsIsInDoubtOnceAnotherRequestFollows() {
        RuleResult result = judged(window -> {
            window.unanswered(1000, 1100, () -> "node 2");
            window.unanswered(1000, 1200, () -> "node 2");
            window.answered(1000, 1300, () -> "node 2");
            window.unanswered(2000, 2100, () -> "node 2");
            window.answered(3000, 3100, () -> "node 2");
            window.unanswered(4000, 4100, () -> "node 2");
            window.unanswered(5000, 5100, () -> "node 2");
        });
        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.doubts()).map(Violation::at).containsExactly(2000L, 4000L);
    }

    @Test
    void waitsThatAddUpToTheWindowFail() {
        RuleResult result = judged(
                window -> List.of(1000L, 2000L, 3000L).forEach(at -> window.unanswered(at, at + 300, () -> "node 2")));
        assertThat(result.violations()).map(Violation::at).containsExactly(2300L);
        assertThat(result.doubts()).hasSize(1);
    }

    @Test
    void aReplyThatTheMasterDidNotWaitForIsStillOwed() {
        Judgement judgement = OneRule.judgement(judging -> {
            ReplyWindow window = new ReplyWindow(judging, OneRule.RULE, "BUS", "latency", 500);
            assertThat(window.unanswered(1000, 1100, () -> "node 2")).isFalse();
            assertThat(window.unanswered(2000, 9000, () -> "node 3")).isTrue();
        });
        assertThat(judgement.coverage().repliesOwed()).isEqualTo(2);
        assertThat(judgement.of(OneRule.RULE).doubts())
                .map(Violation::message)
                .containsExactly("node 2 had not answered when the master moved on");
    }

    @Test
    void aWindowThatIsCutIsNotJudged() {
        assertThat(judged(window -> window.unanswered(1000, 1510, () -> "node 2"))
                        .verdict())
                .isEqualTo(Verdict.NOT_OBSERVED);
    }
}
