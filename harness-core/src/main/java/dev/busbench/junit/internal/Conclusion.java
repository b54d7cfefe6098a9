package dev.busbench.junit.internal;

import dev.busbench.junit.InconclusiveException;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Violation;
import dev.busbench.run.internal.Outcome;
import dev.busbench.timing.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Weighs what a test threw, the rules and the measurements into the one thing that the test ends with. */
final class Conclusion {
    private Conclusion() {}

    /** Null for a pass. */
    static @Nullable Throwable of(@Nullable Throwable thrown, Judgement judgement, MeasurementLog measurements) {
        if (Outcome.of(thrown).isCutShort()) {
            // Whatever the wires did while the bench was breaking says nothing about the device.
            return thrown;
        }
        List<String> failures = describe(judgement, Verdict.FAIL);
        if (failures.isEmpty() && judgement.gaps() > 0) {
            // An assertion or a measurement may have failed only for want of the lost edges.
            return new InconclusiveException(
                    judgement.firstViolation().map(Violation::toString).orElse("edges were lost"));
        }
        failures.addAll(measurements.describe(Verdict.FAIL));
        if (!failures.isEmpty()) {
            return failure(failures, thrown);
        }
        List<String> doubts = describe(judgement, Verdict.INCONCLUSIVE);
        doubts.addAll(measurements.describe(Verdict.INCONCLUSIVE));
        return thrown != null || doubts.isEmpty() ? thrown : new InconclusiveException(String.join("\n", doubts));
    }

    private static AssertionError failure(List<String> failures, @Nullable Throwable thrown) {
        if (thrown instanceof AssertionError) {
            String own = Outcome.message(thrown);
            if (!own.startsWith("rule ")) {
                failures.add(own);
            }
            return new AssertionError(String.join("\n", failures), thrown);
        }
        return new AssertionError(String.join("\n", failures));
    }

    private static List<String> describe(Judgement judgement, Verdict verdict) {
        return judgement.with(verdict).stream()
                .map(RuleResult::describe)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
