package dev.busbench.station.internal.after;

import dev.busbench.bench.BenchException;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.verdict.internal.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code {names}} in an after command. {@code {{name}}} stands for the text {@code {name}}. */
final class Placeholders {
    static final String RECORD = "record";
    static final String VERDICT = "verdict";
    private static final String FACT = "fact.";
    private static final String NAME = "fact\\.[^{}]*|[A-Za-z][\\w. -]*";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\{(?:" + NAME + ")})}|\\{(" + NAME + ")}");
    private static final Map<String, Function<BoardRecord, Object>> VALUES =
            new TreeMap<>(Map.<String, Function<BoardRecord, Object>>of(
                    "serial",
                    BoardRecord::serial,
                    VERDICT,
                    BoardRecord::outcome,
                    "id",
                    BoardRecord::id,
                    "station",
                    BoardRecord::station,
                    "fixture",
                    BoardRecord::fixture,
                    "operator",
                    BoardRecord::operator,
                    "profile",
                    BoardRecord::profile,
                    "started",
                    BoardRecord::started,
                    "emulated",
                    BoardRecord::emulated,
                    "folder",
                    BoardRecord::folder));

    private Placeholders() {}

    /** The names in these words. */
    static List<String> in(List<String> words) {
        return words.stream()
                .flatMap(word -> PLACEHOLDER.matcher(word).results())
                .map(found -> found.group(2))
                .filter(Objects::nonNull)
                .toList();
    }

    static void check(List<String> words) {
        if (!in(words.subList(0, 1)).isEmpty()) {
            throw new InputException(
                    "the after command's program cannot have a placeholder in its name: a scan would choose what runs");
        }
        List<String> known = Stream.concat(VALUES.keySet().stream(), Stream.of(RECORD, FACT + "NAME"))
                .toList();
        for (String name : in(words)) {
            if (!known.contains(name) && !(name.startsWith(FACT) && name.length() > FACT.length())) {
                throw new InputException("the after command has the unknown placeholder {" + name + "}; "
                        + Names.nearest(name, known)
                                .map(near -> "did you mean {" + near + "}? ")
                                .orElse("")
                        + "There are " + String.join(", ", known) + ". For the text itself, write {{" + name + "}}");
            }
        }
    }

    /** One pass, so that a value which looks like a placeholder stays as it is. */
    static String fill(String word, BoardRecord board, String recordFile) {
        return PLACEHOLDER
                .matcher(word)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? found.group(1)
                                : found.group(2).equals(RECORD) ? recordFile : value(found.group(2), board)));
    }

    private static String value(String name, BoardRecord board) {
        Function<BoardRecord, Object> plain = VALUES.get(name);
        if (plain != null) {
            return plain.apply(board).toString();
        }
        String fact = name.substring(FACT.length());
        RunRecord run = board.run();
        String value = run == null
                ? null
                : run.facts().entrySet().stream()
                        .filter(one -> one.getKey().equalsIgnoreCase(fact))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
        // A board that failed may never have got as far. A good board's label must not have a gap.
        if (value == null && board.outcome() == Outcome.PASS) {
            throw new BenchException("the after command was not run: no test stored the fact " + Names.quote(fact));
        }
        return Objects.requireNonNullElse(value, "");
    }
}
