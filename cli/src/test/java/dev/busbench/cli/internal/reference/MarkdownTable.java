package dev.busbench.cli.internal.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table for the manual. A column that is empty in every row is left out, and so is a table with no rows. */
final class MarkdownTable {
    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    MarkdownTable(String... headings) {
        this.headings = List.of(headings);
    }

    static String code(String text) {
        return "`" + text + "`";
    }

    static String codes(Stream<String> names) {
        return names.map(MarkdownTable::code).collect(Collectors.joining(", "));
    }

    /** A help text as Markdown: options and quoted commands become code, and the rest stays literal. */
    static String prose(String help) {
        String[] parts = help.replaceAll("(?<!\\w)'([^']+)'(?!\\w)", "`$1`").split("`", -1);
        for (int outside = 0; outside < parts.length; outside += 2) {
            parts[outside] = parts[outside].replaceAll("[*<]", "\\\\$0").replaceAll("--[a-z]+(-[a-z]+)*", "`$0`");
        }
        return String.join("`", parts);
    }

    /** The parts that are not empty, as paragraphs. */
    static String paragraphs(Object... parts) {
        return Stream.of(parts)
                .map(Object::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    void row(String... cells) {
        rows.add(List.of(cells));
    }

    @Override
    public String toString() {
        if (rows.isEmpty()) {
            return "";
        }
        List<String> rule = headings.stream().map(heading -> "---").toList();
        return Stream.concat(Stream.of(headings, rule), rows.stream())
                .map(this::line)
                .collect(Collectors.joining("\n"));
    }

    private String line(List<String> cells) {
        return IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .mapToObj(column -> cells.get(column).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }
}
