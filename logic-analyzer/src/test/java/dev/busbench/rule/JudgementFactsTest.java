package dev.busbench.rule;

import static dev.busbench.rule.ScriptedFindings.A;
import static dev.busbench.rule.ScriptedFindings.B;
import static dev.busbench.rule.ScriptedFindings.judge;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.verdict.internal.Fact;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each script is in the words of {@link ScriptedFindings}. */
class JudgementFactsTest {
    private static String words(List<Fact> facts) {
        return facts.stream()
                .filter(fact -> fact.count() > 0)
                .map(fact -> (fact.subject().isEmpty() ? "" : fact.subject() + ".")
                        + fact.kind()
                        + (fact.count() > 1 ? "*" + fact.count() : ""))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transaction*2@0 a.pass@0 b.pass@0              | observed*2
            transaction@0 a.pass@0                         | b.rule-not-observed observed
            transaction@0                                  | a.rule-not-observed b.rule-not-observed observed undecided
            a.unseen@0                                     | a.rule-not-observed b.rule-not-observed
            a.near@0 b.fail*2@0                            | b.rule-failed a.undecided
            gap a.near@0 b.pass@0                          | gap
            gap a.fail@0                                   | a.rule-failed gap
            # Doubtful replies are one fact, and hide no other doubt about their rule.
            a.doubt*2@0 b.pass@0                           | doubtful-reply*2
            a.doubt*101@0 b.pass@0                         | doubtful-reply*101
            a.doubt@0 a.near@5 b.pass@0                    | a.undecided doubtful-reply
            a.pass@0 a.doubt@0 b.near@5                    | b.undecided doubtful-reply
            # The account of the traffic
            a.given*2@0 a.missed@0 b.given@0               | a.rule-not-observed b.rule-not-observed replies-owed*4 replies-given*3
            a.pass@0 b.pass@0 cut*2@0 left-out@0           | cut*2 left-out
            a.pass@0 b.pass@0 unlisted*3@0                 | unlisted-address*3
            live a.pass@0 b.pass@0 unlisted@0 cut@0        | cut
            provoked a.pass@0 b.pass@0 a.given@150 a.missed@150 left-out@150 | replies-owed replies-given provoked
            """)
    void allThatACaptureShowedReachesThePolicy(String script, String facts) {
        assertThat(words(JudgementFacts.ofCapture(judge(script, A, B)))).isEqualTo(facts);
    }

    @Test
    void aTestThatPutsNoRuleToTheTestMayStillPassByItsAssertions() {
        assertThat(words(JudgementFacts.of(judge("transaction@0", A)))).isEqualTo("a.rule-not-observed observed");
    }

    @Test
    void anAssertionAboutSomeRulesLeavesTheOthersOut() {
        assertThat(words(JudgementFacts.ofRules(judge("a.fail@0 b.fail@0", A, B), B::equals)))
                .isEqualTo("b.rule-failed");
    }

    @ParameterizedTest
    @CsvSource({"a.doubt@5 b.doubt*2@9, a", "a.doubt@9 b.doubt*2@5, b", "a.doubt@5 b.doubt*2@5, a"})
    void theDoubtsOfSeveralRulesAddUpAndTheEarliestIsShown(String script, String first) {
        assertThat(JudgementFacts.ofCoverage(judge(script, A, B).coverage()))
                .contains(new Fact(Fact.Kind.DOUBTFUL_REPLY, 3, "", new Violation(5, "BUS", "", first).toString()));
    }
}
