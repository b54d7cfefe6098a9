package dev.busbench.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.input.Names;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact.Kind;
import dev.busbench.verdict.internal.VerdictPolicy.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictPolicyTest {

    /** Kinds with optional counts, such as {@code observed cut*2}. Each fact's detail is its kind. */
    private static List<Fact> facts(String text) {
        return Stream.of(text.split(" +"))
                .map(word -> word.split("\\*"))
                .map(parts -> new Fact(
                        Names.<Kind>find("kind", parts[0], List.of(Kind.values()), Names::of),
                        parts.length > 1 ? Long.parseLong(parts[1]) : 1,
                        "it",
                        parts[0]))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', useHeadersInDisplayName = true, textBlock = """
            facts                                                     | test         | lone test    | run          | strict run
            observed                                                  | PASS         | PASS         | PASS         | PASS
            observed*0                                                | PASS         | PASS         | INCONCLUSIVE | INCONCLUSIVE
            observed rule-failed*0 aborted*0                          | PASS         | PASS         | PASS         | PASS
            observed cut*9 rule-not-observed unlisted-address*9       | PASS         | PASS         | PASS         | PASS
            observed left-out                                         | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed undecided                                        | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            rule-failed                                               | FAIL         | FAIL         | FAIL         | FAIL
            check-failed undecided left-out                           | FAIL         | FAIL         | FAIL         | FAIL
            rule-failed not-run                                       | FAIL         | FAIL         | FAIL         | FAIL
            not-applicable check-failed                               | FAIL         | FAIL         | FAIL         | FAIL
            observed undecided not-applicable                         | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            test-crashed rule-failed                                  | FAIL         | FAIL         | FAIL         | FAIL
            observed test-crashed                                     | ERROR        | ERROR        | ERROR        | ERROR
            test-crashed rule-failed harness-late                     | ERROR        | ERROR        | ERROR        | ERROR
            rule-failed bench-error                                   | ERROR        | ERROR        | ERROR        | ERROR
            bench-error aborted rule-failed                           | ABORTED      | ABORTED      | ABORTED      | ABORTED
            observed harness-late                                     | PASS         | PASS         | PASS         | PASS
            observed harness-late rule-failed                         | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed harness-late check-failed                        | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed edges-lost                                       | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed edges-lost rule-failed                           | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed gap                                              | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed gap check-failed                                 | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed gap rule-failed                                  | FAIL         | FAIL         | FAIL         | FAIL
            observed replies-owed                                     | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed replies-owed replies-given                       | PASS         | PASS         | PASS         | PASS
            observed replies-owed*4 replies-given*4 doubtful-reply    | PASS         | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed replies-owed*5 replies-given*5 doubtful-reply    | PASS         | PASS         | PASS         | PASS
            observed replies-owed*9 replies-given*9 doubtful-reply*2  | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed replies-owed*9 replies-given*4 doubtful-reply    | PASS         | INCONCLUSIVE | INCONCLUSIVE | INCONCLUSIVE
            observed provoked*9 not-chosen                            | PASS         | PASS         | PASS         | PASS
            observed skipped                                          | SKIPPED      | SKIPPED      | PASS         | PASS
            observed not-applicable                                   | SKIPPED      | SKIPPED      | PASS         | PASS
            observed not-run                                          | SKIPPED      | SKIPPED      | PASS         | PASS
            observed required-not-run                                 | SKIPPED      | SKIPPED      | PASS         | INCONCLUSIVE
            observed waived                                           | SKIPPED      | SKIPPED      | PASS         | PASS
            waived                                                    | SKIPPED      | SKIPPED      | INCONCLUSIVE | INCONCLUSIVE
            observed profile-untested                                 | PASS         | PASS         | PASS         | INCONCLUSIVE
            """)
    void theTable(String facts, Outcome test, Outcome lone, Outcome run, Outcome strict) {
        assertThat(Stream.of(Scope.TEST, Scope.LONE_TEST, Scope.RUN, Scope.STRICT_RUN)
                        .map(scope -> VerdictPolicy.decide(facts(facts), scope).outcome()))
                .containsExactly(test, lone, run, strict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            observed cut                                             | ""
            rule-failed undecided test-crashed rule-failed           | rule-failed + test-crashed
            aborted bench-error                                      | aborted
            observed harness-late undecided                          | inconclusive: undecided
            observed harness-late check-failed                       | inconclusive: harness-late + that may be why: check-failed
            observed harness-late rule-failed                        | inconclusive: harness-late + that may be why: rule-failed
            observed left-out*3                                      | inconclusive: no rule judged 3 frames; the first is left-out
            observed replies-owed*2                                  | inconclusive: not one reply came to 2 requests; check the wiring and the addresses
            observed replies-owed replies-given doubtful-reply       | inconclusive: 1 of 1 replies is in doubt; the first is doubtful-reply
            observed replies-owed*9 replies-given doubtful-reply*2   | inconclusive: 2 of 9 replies are in doubt; the first is doubtful-reply
            observed required-not-run                                | inconclusive: the test 'it' could not run, and no bench file waives it: required-not-run
            cut                                                      | inconclusive: nothing was observed: no whole transaction, console match, measurement or timing
            """)
    void onlyWhatMadeTheVerdictIsItsReason(String facts, String message) {
        assertThat(VerdictPolicy.decide(facts(facts), Scope.STRICT_RUN).message())
                .isEqualTo(message.replace(" + ", "\n"));
    }

    @Test
    void aFactWithNoDetailCountsButGivesNoReason() {
        assertThat(VerdictPolicy.decide(List.of(Fact.counted(Kind.CHECK_FAILED, 1)), Scope.RUN))
                .isEqualTo(new Ruling(Outcome.FAIL, List.of(), List.of()));
    }

    @Test
    void factsOfOneKindAddUpUnderTheFirstOnesText() {
        assertThat(new Fact(Kind.CUT, 2, "a", "first").plus(new Fact(Kind.CUT, 3, "b", "second")))
                .isEqualTo(new Fact(Kind.CUT, 5, "a", "first"));
    }

    @Test
    void whatWasNotJudgedIsListedWhateverTheVerdict() {
        List<Fact> all = Stream.of(Kind.values()).map(kind -> Fact.of(kind, "")).toList();
        assertThat(VerdictPolicy.decide(all, Scope.RUN).notJudged())
                .map(fact -> fact.kind().toString())
                .containsExactly(
                        "bench-limit",
                        "rule-not-observed",
                        "cut",
                        "left-out",
                        "provoked",
                        "doubtful-reply",
                        "unlisted-address",
                        "start-up",
                        "not-chosen",
                        "skipped",
                        "not-applicable",
                        "not-run",
                        "required-not-run",
                        "waived",
                        "not-reached");
    }

    @ParameterizedTest
    @CsvSource({
        "FAIL, RULE_FAILED, observed, FAIL",
        "FAIL, RULE_FAILED, gap, FAIL",
        "FAIL, CHECK_FAILED, gap, INCONCLUSIVE",
        "FAIL, RULE_FAILED, harness-late, INCONCLUSIVE",
        "FAIL, RULE_FAILED, harness-late edges-lost, INCONCLUSIVE",
        "PASS, RULE_FAILED, edges-lost, PASS"
    })
    void aSingleFailureIsWeighedAsTheWholeIs(Verdict seen, Kind kind, String facts, Verdict weighed) {
        assertThat(VerdictPolicy.weigh(seen, kind, facts(facts))).isEqualTo(weighed);
    }

    @Property(tries = 300, seed = "1")
    void neitherOrderNorTextChangesAVerdictAndNothingTurnsAFailureIntoAPass(
            @ForAll List<Kind> kinds, @ForAll Scope scope) {
        List<Fact> facts = new ArrayList<>(
                kinds.stream().limit(5).map(kind -> Fact.of(kind, "rule x")).toList());
        List<Fact> reworded = new ArrayList<>(
                facts.stream().map(fact -> Fact.of(fact.kind(), "pass")).toList());
        Collections.reverse(reworded);
        assertThat(VerdictPolicy.decide(reworded, scope).outcome())
                .isEqualTo(VerdictPolicy.decide(facts, scope).outcome());
        facts.add(Fact.of(Kind.RULE_FAILED, ""));
        assertThat(VerdictPolicy.decide(facts, scope).outcome()).isGreaterThan(Outcome.PASS);
    }
}
