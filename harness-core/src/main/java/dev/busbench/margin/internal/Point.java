package dev.busbench.margin.internal;

import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.List;

/**
 * One run of the suite at one value.
 *
 * @param failedRules the ids of the rules that failed
 * @param message why it did not pass; empty if it did
 */
public record Point(double value, Outcome verdict, List<String> failedRules, String message) {
    static Point of(double value, RunRecord record) {
        List<String> failed = record.rules().stream()
                .filter(rule -> rule.verdict() == Verdict.FAIL)
                .map(RuleRecord::id)
                .toList();
        String message = record.tests().stream()
                .filter(test -> test.verdict() == record.verdict())
                .map(TestRecord::message)
                .findFirst()
                .orElse(String.join("\n", record.reasons()));
        return new Point(value, record.verdict(), failed, message);
    }

    boolean passes() {
        return verdict == Outcome.PASS;
    }
}
