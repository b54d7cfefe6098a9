package dev.busbench.ontarget.internal;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The output of Zephyr's Ztest, old and new. */
final class ZtestOutput extends UnitOutput {
    private static final Pattern SUITE = Pattern.compile("Running (?:TESTSUITE|test suite) (\\S+)");
    private static final Pattern START = Pattern.compile("START - (\\S+)");
    private static final Pattern LISTED = Pattern.compile("- (PASS|FAIL|SKIP|FLAKY) - \\[(\\S+)]");
    private static final Pattern RESULT = Pattern.compile("(?<!SUITE )(PASS|FAIL|SKIP|FLAKY) - ([A-Za-z_]\\S*)");
    private static final Pattern FAILED_SUITE = Pattern.compile("SUITE FAIL - |(TESTSUITE|Test suite) \\S+ failed");
    private static final Pattern SUMMARY = Pattern.compile("PROJECT EXECUTION (SUCCESSFUL|FAILED)");

    private String suite = "";
    private @Nullable String failedSuite;

    @Override
    void take(String line) {
        Matcher found = SUITE.matcher(line);
        if (found.find()) {
            suite = found.group(1) + ".";
        } else if (found.usePattern(START).reset().find()) {
            begin(suite + found.group(1));
        } else if (found.usePattern(LISTED).reset().find()) {
            end(found.group(2), outcome(found.group(1)), "");
        } else if (found.usePattern(RESULT).reset().find()) {
            end(suite + found.group(2), outcome(found.group(1)), "");
        } else if (found.usePattern(FAILED_SUITE).reset().find()) {
            failedSuite = line.strip();
        } else if (found.usePattern(SUMMARY).reset().find()) {
            boolean isGood = found.group(1).equals("SUCCESSFUL") && failedSuite == null;
            sumUp(new Totals(Objects.requireNonNullElse(failedSuite, found.group()), isGood, -1));
        } else {
            note(line);
        }
    }
}
