package dev.busbench.station.internal.results;

import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.List;
import java.util.stream.Stream;

/** Names what a board failed on: rules, measurements, and tests that failed on neither. */
public final class Failures {
    /** The only cause of a failure with no sign of life, which is what an empty fixture gives. */
    public static final String NO_ANSWER = "no answer at all";

    /** The only cause of a run whose unique fact showed another board than the one that was scanned. */
    public static final String WRONG_BOARD = "not the board on the label";

    private Failures() {}

    /** Whether a run with these failures measured the board that was scanned. */
    static boolean isOfItsBoard(List<String> failures) {
        return !failures.equals(List.of(NO_ANSWER)) && !failures.equals(List.of(WRONG_BOARD));
    }

    /** Those of a run, however it ended. */
    static List<String> of(RunRecord run) {
        Stream<String> rules = run.verdict().isCutShort() ? Stream.empty() : failed(run.rules());
        return named(Stream.concat(rules, run.tests().stream().flatMap(Failures::of)), run.silent());
    }

    /** Those of the tests so far. */
    public static List<String> of(List<TestRecord> tests, boolean isSilent) {
        return named(tests.stream().flatMap(Failures::of), isSilent);
    }

    private static List<String> named(Stream<String> causes, boolean isSilent) {
        List<String> all = causes.map(cause -> cause.isBlank() ? "a test" : cause.replaceAll("\\R", " "))
                .distinct()
                .toList();
        return isSilent && !all.isEmpty() ? List.of(NO_ANSWER) : all;
    }

    private static Stream<String> of(TestRecord test) {

        List<String> named = Stream.concat(
                        failed(test.rules()),
                        test.measurements().stream()
                                // A bench that breaks can leave a value unmeasured, but makes none up.
                                .filter(one -> one.verdict() == Verdict.FAIL
                                        && (test.verdict() != Outcome.ERROR
                                                || (one.value() != null && Double.isFinite(one.value()))))
                                .map(MeasurementRecord::name))
                .toList();
        return named.isEmpty() && test.verdict() == Outcome.FAIL ? Stream.of(test.name()) : named.stream();
    }

    private static Stream<String> failed(List<RuleRecord> rules) {
        return rules.stream().filter(rule -> rule.verdict() == Verdict.FAIL).map(RuleRecord::id);
    }
}
