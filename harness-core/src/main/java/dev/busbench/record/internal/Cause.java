package dev.busbench.record.internal;

import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One thing that kept tests from passing.
 *
 * @param title the rule or the measurement, or else the test
 * @param test the first test that shows it
 * @param others the later tests that first went wrong in the same way, each with anything else that failed in it
 */
public record Cause(String title, TestRecord test, List<String> others) {
    /** The causes among some tests: the weightiest verdict first, and then in the order of the tests. */
    public static List<Cause> among(List<TestRecord> tests) {
        Map<List<Object>, Cause> known = new HashMap<>();
        List<Cause> causes = new ArrayList<>();
        for (TestRecord test : tests) {
            if (test.verdict() == Outcome.PASS || test.verdict() == Outcome.SKIPPED) {
                continue;
            }
            List<String> subjects = subjects(test);
            List<Object> key = subjects.isEmpty()
                    ? List.of(test.verdict(), gist(test.message()))
                    : List.of(test.verdict(), test.profile(), subjects.get(0));
            Cause cause = known.get(key);
            if (cause == null) {
                cause = new Cause(subjects.isEmpty() ? test.name() : subjects.get(0), test, new ArrayList<>());
                known.put(key, cause);
                causes.add(cause);
            } else {
                cause.others()
                        .add(test.name()
                                + (subjects.size() < 2
                                        ? ""
                                        : " (also " + String.join(", ", subjects.subList(1, subjects.size())) + ")"));
            }
        }
        causes.sort((one, other) -> one.test().verdict() == other.test().verdict()
                ? 0
                : one.test().verdict().and(other.test().verdict()) == one.test().verdict() ? -1 : 1);
        return causes;
    }

    /** The rules, earliest first, and the measurements that have the test's own verdict. */
    private static List<String> subjects(TestRecord test) {
        Stream<String> rules = test.rules().stream()
                .filter(rule -> Outcome.of(rule.verdict()) == test.verdict() && rule.verdict() != Verdict.NOT_OBSERVED)
                .sorted(Comparator.comparingLong(
                        rule -> Stream.concat(rule.violations().stream(), rule.doubts().stream())
                                .mapToLong(RuleRecord.Place::atNs)
                                .findFirst()
                                .orElse(0)))
                .map(rule -> "rule " + (rule.number() > 0 ? rule.number() + " " : "") + rule.id());
        Stream<String> measurements = test.measurements().stream()
                .filter(one -> Outcome.of(one.verdict()) == test.verdict())
                .map(MeasurementRecord::name);
        return Stream.concat(rules, measurements).toList();
    }

    /** A message without the file's line and the instants, which differ from test to test. */
    private static String gist(String message) {
        return message.replaceAll("(?m)^\\S+:\\d+: ", "").replaceAll("\\bat [\\d.]+ [nµm]?s\\b", "at");
    }
}
