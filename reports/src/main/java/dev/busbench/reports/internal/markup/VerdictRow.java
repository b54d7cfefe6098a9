package dev.busbench.reports.internal.markup;

import dev.busbench.timing.Verdict;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row of the table in {@code parts.ftlh}.
 *
 * @param note small print after the name
 * @param places lines under the name, in the verdict's colour
 */
public record VerdictRow(Verdict verdict, String name, String note, List<String> places, List<String> cells) {
    /** A row with a bare name. */
    public static VerdictRow of(Verdict verdict, String name, Object... cells) {
        return new VerdictRow(
                verdict,
                name,
                "",
                List.of(),
                Stream.of(cells).map(String::valueOf).toList());
    }

    /** This row with more said under its name. */
    public VerdictRow noting(String text, List<String> lines) {
        return new VerdictRow(verdict, name, text, lines, cells);
    }
}
