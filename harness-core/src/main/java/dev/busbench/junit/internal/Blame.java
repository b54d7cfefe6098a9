package dev.busbench.junit.internal;

import dev.busbench.bench.SelfCheck;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Violation;
import dev.busbench.run.internal.Measurement;
import dev.busbench.run.internal.Outcome;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns what speaks against the device into doubt, when the harness's own lapse may have caused it. */
record Blame(SelfCheck harness) {

    /** What the test ends with; null for a pass. */
    @Nullable
    Throwable weigh(@Nullable Throwable problem) {
        Outcome outcome = Outcome.of(problem);
        Optional<Violation> lapse = switch (outcome) {
            case FAIL -> harness.lapse();
            case PASS, INCONCLUSIVE -> harness.loss();
            default -> Optional.empty();
        };
        if (lapse.isEmpty()) {
            return problem;
        }
        String seen = outcome == Outcome.FAIL ? "\nthat may be why: " + Outcome.message(problem) : "";
        return new InconclusiveException(lapse.get() + seen);
    }

    Judgement weigh(Judgement judgement) {
        return new Judgement(
                judgement.transactions(),
                judgement.rules().stream().map(this::weigh).toList(),
                judgement.timings().stream().map(this::weigh).toList(),
                judgement.gaps());
    }

    private RuleResult weigh(RuleResult result) {
        return excuses(result.verdict())
                ? new RuleResult(
                        result.rule(), Verdict.INCONCLUSIVE, result.checked(), 0, List.of(), result.violations())
                : result;
    }

    Measurement weigh(Measurement value) {
        return excuses(value.verdict())
                ? new Measurement(value.name(), value.value(), value.limits(), Verdict.INCONCLUSIVE, false)
                : value;
    }

    /** The figures stay, but count as too roughly known to tell them from their limits. */
    Distribution weigh(Distribution timing) {
        if (!excuses(timing.verdict())) {
            return timing;
        }
        return new Distribution(
                timing.name(),
                timing.limits(),
                -2 * timing.margin(),
                timing.count(),
                timing.min(),
                timing.mean(),
                timing.p99(),
                timing.max(),
                timing.worstAt(),
                timing.histogram());
    }

    private boolean excuses(Verdict verdict) {
        return verdict == Verdict.FAIL && harness.lapse().isPresent();
    }
}
