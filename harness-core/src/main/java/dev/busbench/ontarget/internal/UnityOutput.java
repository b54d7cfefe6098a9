package dev.busbench.ontarget.internal;

import dev.busbench.verdict.internal.Outcome;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Unity's output, plain or from its fixture. */
final class UnityOutput extends UnitOutput {
    private static final Pattern RESULT =
            Pattern.compile(":(\\d+):((?:[^:(]|::(?!FAIL|IGNORE))*+(?:\\(.*?\\))?):(PASS|FAIL|IGNORE)\\b:?(.*)");
    private static final Pattern FIXTURE = Pattern.compile("^\\W*(IGNORE_)?TEST\\((\\w+), (\\w+)\\)");
    private static final Pattern FIXTURE_PASS = Pattern.compile("(^| )PASS( \\(.*\\))?\\s*$");
    private static final Pattern SUMMARY = Pattern.compile("(\\d{1,9}) Tests (\\d{1,9}) Failures (\\d{1,9}) Ignored");

    @Override
    void take(String line) {
        Matcher fixture = FIXTURE.matcher(line);
        if (fixture.find()) {
            begin(nameOf(fixture));
            if (fixture.group(1) != null) {
                end(nameOf(fixture), Outcome.SKIPPED, "");
            }
        }
        Matcher result = RESULT.matcher(line);
        Matcher summary = SUMMARY.matcher(line);
        String running = running();
        if (result.find()) {
            Matcher named = FIXTURE.matcher(result.group(2));
            String name = named.find()
                    ? nameOf(named)
                    : result.group(2).isEmpty() && running != null ? running : result.group(2);
            String why = result.group(4).strip();
            end(name, outcome(result.group(3)), "line " + result.group(1) + (why.isEmpty() ? "" : ": " + why));
        } else if (running != null && FIXTURE_PASS.matcher(line).find()) {
            end(running, Outcome.PASS, "");
        } else if (summary.find()) {
            long ran = Long.parseLong(summary.group(1)) - Long.parseLong(summary.group(3));
            sumUp(new Totals(summary.group(), Long.parseLong(summary.group(2)) == 0, ran));
        }
    }

    private static String nameOf(Matcher fixture) {
        return fixture.group(2) + "." + fixture.group(3);
    }
}
