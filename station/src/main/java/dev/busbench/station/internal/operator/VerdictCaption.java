package dev.busbench.station.internal.operator;

import dev.busbench.output.internal.Plural;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Standing;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words under a verdict. */
final class VerdictCaption {
    private static final int MOST_LINES = 3;
    private static final String NO_ANSWER = "No answer at all: check that the board is seated.";

    private VerdictCaption() {}

    static String of(BoardRecord record) {
        RunRecord run = record.run();
        List<TestRecord> tests = run == null
                ? List.of()
                : Stream.concat(run.tests().stream(), run.unexplainedVerdict().stream())
                        .toList();
        List<TestRecord> causes = tests.stream()
                .filter(test -> test.verdict() == record.outcome())
                .toList();
        return switch (record.outcome()) {
            case PASS -> passed(causes.size(), tests);
            case FAIL -> (record.standing() == Standing.NO_ANSWER ? NO_ANSWER + "\n" : "") + first(causes);
            case ERROR -> cutShort(record) + "\n" + first(causes);
            case ABORTED -> "Stopped before the end. " + cutShort(record);
            case INCONCLUSIVE, SKIPPED -> "The board is not accepted.\n" + first(causes);
        };
    }

    private static String cutShort(BoardRecord record) {
        return switch (record.standing()) {
            case FAILED ->
                "The board had failed on " + record.failures().get(0) + ", so this counts as a failed attempt.";
            case NO_ANSWER -> NO_ANSWER;
            default -> "The board was not judged.";
        };
    }

    private static String passed(int passed, List<TestRecord> tests) {
        int skipped = tests.size() - passed;
        return Plural.of(passed, "test") + " passed" + (skipped == 0 ? "." : ", " + skipped + " skipped.");
    }

    private static String first(List<TestRecord> causes) {
        if (causes.isEmpty()) {
            return "";
        }
        TestRecord test = causes.get(0);
        return test.name() + (causes.size() == 1 ? "" : " (and " + (causes.size() - 1) + " more)") + "\n"
                + test.message()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .limit(MOST_LINES)
                        .collect(Collectors.joining("\n"));
    }
}
