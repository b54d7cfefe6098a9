package dev.busbench.ontarget.internal;

import dev.busbench.verdict.internal.Outcome;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CppUTest's output. It names the cases that pass only with {@code -v}. */
final class CppUTestOutput extends UnitOutput {
    private static final Pattern FAILURE = Pattern.compile("Failure in TEST\\((\\w+), (\\w+)\\)");
    private static final Pattern START = Pattern.compile("^\\W*(IGNORE_)?TEST\\((\\w+), (\\w+)\\)");
    private static final Pattern TIME = Pattern.compile(" - \\d+ ms\\s*$");
    private static final Pattern SUMMARY = Pattern.compile("(OK|Errors) \\(.*?\\d+ tests, (\\d{1,9}) ran, .*");

    private boolean hasFailed;
    private boolean isIgnored;

    @Override
    void take(String line) {
        Matcher found = START.matcher(line);
        if (found.find()) {
            next(found.group(2) + "." + found.group(3));
            isIgnored = found.group(1) != null;
        }
        if (found.usePattern(FAILURE).reset().find()) {
            String name = found.group(1) + "." + found.group(2);
            if (!name.equals(running())) {
                next(name);
            }
            hasFailed = true;
            note(line.replaceFirst("^[.!]+(?=\\w)", ""));
        } else if (found.usePattern(SUMMARY).reset().find()) {
            conclude(hasFailed);
            sumUp(new Totals(found.group(), found.group(1).equals("OK"), Long.parseLong(found.group(2))));
        } else if (found.usePattern(TIME).reset().find()) {
            conclude(true);
        } else if (hasFailed && !line.matches("[.!]*")) {
            note(line);
        }
    }

    private void next(String name) {
        conclude(hasFailed);
        begin(name);
    }

    private void conclude(boolean isOver) {
        String name = running();
        if (name != null && isOver) {
            end(name, hasFailed ? Outcome.FAIL : isIgnored ? Outcome.SKIPPED : Outcome.PASS, "");
        }
        hasFailed = false;
        isIgnored = false;
    }
}
