package dev.busbench.record.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.rule.Judgement;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class LabelLogTest {
    @Test
    void aRowWithinTheBoundIsWhole() {
        assertThat(texts(40, String::valueOf, List.of())).hasSize(40);
    }

    @Test
    void aLongRowKeepsItsStartItsEndAndTheFirstViolation() {
        List<Violation> places = List.of(new Violation(5003, "A", "", "late"));
        RuleResult failed = new RuleResult(Rule.of("r", Side.BOTH, "r"), Verdict.FAIL, 1, 1, places, List.of());
        assertThat(texts(1000, String::valueOf, List.of(failed)))
                .map(text -> text.replaceFirst(", all judged.*", ""))
                .containsExactly(
                        "0",
                        "1",
                        "[not kept: 496 labels",
                        "498",
                        "499",
                        "500",
                        "501",
                        "[not kept: 496 labels",
                        "998",
                        "999");
    }

    @Test
    void aDifferenceInWhatWasCutStillShows() {
        assertThat(texts(1000, i -> i == 700 ? "nack" : "ack", List.of()))
                .hasSize(5)
                .isNotEqualTo(texts(1000, i -> "ack", List.of()));
    }

    private static List<String> texts(int count, IntFunction<String> text, List<RuleResult> rules) {
        List<Annotation> kept = new ArrayList<>();
        LabelLog.collect(
                labels -> {
                    for (int i = 0; i < count; i++) {
                        labels.accept(new Annotation("row", 10L * i, 10L * i + 5, text.apply(i), false));
                    }
                    return new Judgement(count, rules, List.of(), 0);
                },
                kept,
                40);
        return kept.stream().map(Annotation::text).toList();
    }
}
