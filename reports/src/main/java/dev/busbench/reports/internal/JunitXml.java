package dev.busbench.reports.internal;

import static dev.busbench.reports.internal.markup.Markup.escape;

import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.verdict.internal.Outcome;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run in the JUnit XML that CI servers read. An inconclusive test is an error, so that no build goes green on it. */
final class JunitXml {
    private JunitXml() {}

    static String of(RunRecord run) {
        List<TestRecord> tests = Stream.concat(run.tests().stream(), run.unexplainedVerdict().stream())
                .toList();
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites name=\"busbench\"" + totals(tests) + ">\n");
        tests.stream()
                .collect(Collectors.groupingBy(TestRecord::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, own) -> {
                    xml.append("  <testsuite name=\"" + escape(group) + "\"" + totals(own) + " skipped=\""
                            + count(own, Outcome.SKIPPED) + "\">\n");
                    own.forEach(test -> xml.append(testCase(test)));
                    xml.append("  </testsuite>\n");
                });
        return xml.append("</testsuites>\n").toString();
    }

    private static String totals(List<TestRecord> tests) {
        return " tests=\"%s\" failures=\"%s\" errors=\"%s\" time=\"%s\""
                .formatted(
                        tests.size(),
                        count(tests, Outcome.FAIL),
                        count(tests, Outcome.ERROR)
                                + count(tests, Outcome.ABORTED)
                                + count(tests, Outcome.INCONCLUSIVE),
                        seconds(tests.stream().mapToLong(TestRecord::wallNs).sum()));
    }

    private static String testCase(TestRecord test) {
        String owner = test.className().isEmpty() ? test.profile() : test.className();
        String start = "    <testcase name=\"%s\" classname=\"%s\" time=\"%s\""
                .formatted(escape(test.name()), escape(owner), seconds(test.wallNs()));
        String result = switch (test.verdict()) {
            case PASS -> "";
            case SKIPPED -> "<skipped message=\"" + escape(test.message()) + "\"/>";
            case FAIL -> problem("failure", "device-failed", test);
            case INCONCLUSIVE -> problem("error", "inconclusive", test);
            case ABORTED -> problem("error", "aborted", test);
            case ERROR -> problem("error", "bench-error", test);
        };
        return start + (result.isEmpty() ? "/>\n" : ">\n      " + result + "\n    </testcase>\n");
    }

    private static String problem(String element, String type, TestRecord test) {
        return "<%1$s type=\"%2$s\" message=\"%3$s\">%3$s</%1$s>".formatted(element, type, escape(test.message()));
    }

    private static long count(List<TestRecord> tests, Outcome outcome) {
        return tests.stream().filter(test -> test.verdict() == outcome).count();
    }

    private static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).setScale(3, RoundingMode.HALF_UP).toPlainString();
    }
}
