package dev.busbench.record.internal;

import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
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
        Map<List<Object>, Cause> known = new LinkedHashMap<>();
        for (TestRecord test : tests) {
            if (test.verdict() == Outcome.PASS || test.verdict() == Outcome.SKIPPED) {
                continue;
            }
            List<String> subjects = subjects(test);
            List<Object> key = key(test);
            Cause cause = known.get(key);
            if (cause == null) {
                cause = new Cause(subjects.isEmpty() ? test.name() : subjects.get(0), test, new ArrayList<>());
                known.put(key, cause);
            } else {
                cause.others().add(test.name() + cause.besides(test, subjects));
            }
        }
        return known.values().stream()
                .sorted(Comparator.comparing((Cause cause) -> cause.test().verdict())
                        .reversed())
                .toList();
    }

    /**
     * Equal for tests that first went wrong in the same way. What follows from a broken rule differs from test to test, so it does
     * not count. A measurement is the same only beyond the same limit, and with the same sequel.
     */
    public static List<Object> key(TestRecord test) {
        List<String> subjects = subjects(test);
        if (subjects.isEmpty()) {
            return List.of(test.verdict(), gists(test).toList());
        }
        List<Object> key = new ArrayList<>(List.of(test.verdict(), test.profile(), subjects.get(0)));
        measured(test)
                .filter(one -> one.name().equals(subjects.get(0)))
                .findFirst()
                .ifPresent(one -> {
                    Double value = one.value();
                    Double low = one.low();
                    key.add(Arrays.asList(
                            low, one.high(), value == null ? null : Boolean.valueOf(low != null && value < low)));
                    key.add(sequel(test));
                });
        return key;
    }

    /** What went wrong in a test besides its rules and measurements, such as a crash. */
    public static List<String> sequel(TestRecord test) {
        List<String> subjects = subjects(test);
        return gists(test).filter(line -> !isAbout(subjects, line)).toList();
    }

    /** What a later test's entry adds: its own value, and whatever else went wrong in it. */
    private String besides(TestRecord later, List<String> subjects) {
        List<String> known = gists(test).toList();
        List<String> also = Stream.concat(
                        subjects.stream().skip(1),
                        lines(later)
                                .filter(line -> !isAbout(subjects, line)
                                        && !line.startsWith("|")
                                        && !known.contains(gist(line))))
                .toList();
        String value = measured(later)
                .filter(one -> one.name().equals(title))
                .flatMap(one -> Stream.ofNullable(one.value()).map(new Unit(one.unit())::format))
                .findFirst()
                .map(text -> ": " + text)
                .orElse("");
        return value + (also.isEmpty() ? "" : " (also " + String.join(", ", also) + ")");
    }

    private static boolean isAbout(List<String> subjects, String line) {
        return subjects.stream()
                .anyMatch(one -> line.startsWith(one + " ") || line.startsWith("measurement " + one + " "));
    }

    private static Stream<MeasurementRecord> measured(TestRecord test) {
        return test.measurements().stream().filter(one -> Outcome.of(one.verdict()) == test.verdict());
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
        return Stream.concat(rules, measured(test).map(MeasurementRecord::name)).toList();
    }

    /** A soak's count of rounds is no part of a cause. */
    private static Stream<String> lines(TestRecord test) {
        return test.message().lines().filter(line -> !line.isBlank() && !line.startsWith("rounds: "));
    }

    private static Stream<String> gists(TestRecord test) {
        return lines(test).map(Cause::gist);
    }

    /** A line without the file's line and the instants, which differ from test to test. */
    private static String gist(String message) {
        return message.replaceAll("(?m)^\\S+:\\d+: ", "").replaceAll("\\bat [\\d.]+ [nµm]?s\\b", "at");
    }
}
