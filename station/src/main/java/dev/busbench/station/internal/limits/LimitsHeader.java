package dev.busbench.station.internal.limits;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The row of headings. Titles may stand above it. */
final class LimitsHeader {
    private static final int LONGEST_HEADING = 40;
    private static final int SHORT_HEADING = 5;
    private static final Pattern MARGINAL = Pattern.compile(".*marg.*|m[a-z]{0,3}g[a-z]{2,4}l(low|high)");
    private static final Map<String, LimitColumn> KNOWN = Arrays.stream(LimitColumn.values())
            .flatMap(column ->
                    column.ranks().stream().flatMap(List::stream).map(heading -> Map.entry(fold(heading), column)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final LimitsTable table;
    private final LimitsTable.Line line;
    private final List<String> headings;
    private final Map<LimitColumn, Integer> columns = new EnumMap<>(LimitColumn.class);

    private LimitsHeader(LimitsTable table, LimitsTable.Line line) {
        this.table = table;
        this.line = line;
        this.headings = line.cells().stream().map(cell -> fold(cell.text())).toList();
    }

    /**
     * The first row that has every needed heading; nothing if no row looks like one.
     *
     * @throws InputException if the likeliest row lacks a heading, or has one twice
     */
    static Optional<LimitsHeader> of(LimitsTable table) {
        LimitsHeader best = null;
        // A row of titles in other words may stand above the usual headings.
        List<LimitsTable.Line> usualFirst = table.lines().stream()
                .sorted(Comparator.comparing(line ->
                        !new LimitsHeader(table, line).headings.containsAll(List.of("name", "low", "high", "unit"))))
                .toList();
        for (LimitsTable.Line line : usualFirst) {
            LimitsHeader header = new LimitsHeader(table, line);
            int missing = header.missing().size();
            if (missing == 0) {
                header.findColumns();
                return Optional.of(header);
            }
            if (missing
                    < (best == null
                            ? LimitColumn.NEEDED.size() - 1
                            : best.missing().size())) {
                best = header;
            }
        }
        if (best != null) {
            throw best.incomplete();
        }
        return Optional.empty();
    }

    private static String fold(String heading) {
        return LimitsReader.key(heading).replaceAll("[ _.:()-]", "");
    }

    private List<LimitColumn> missing() {
        return LimitColumn.NEEDED.stream()
                .filter(column -> headings.stream().noneMatch(heading -> KNOWN.get(heading) == column))
                .toList();
    }

    private List<String> unknown() {
        return line.cells().stream()
                .map(LimitsTable.Entry::text)
                .filter(text -> !text.isEmpty() && !KNOWN.containsKey(fold(text)))
                .toList();
    }

    private InputException incomplete() {
        String causes = missing().stream()
                .map(column -> "there is no column " + Names.quote(column.heading()) + suggestion(column))
                .collect(Collectors.joining("; "));
        return table.error(
                line,
                causes + ". A limits file has the columns name, low, high and unit"
                        + (unknown().isEmpty()
                                ? ""
                                : ". Not known: "
                                        + Names.list(unknown().stream()
                                                .map(Names::quote)
                                                .toList()))
                        + (table.isSheet() ? ". Hide the sheet if it holds no limits" : ""));
    }

    private String suggestion(LimitColumn column) {
        List<String> spellings = column.ranks().stream().flatMap(List::stream).toList();
        for (String heading : unknown()) {
            // Any two short words are few edits apart.
            Optional<String> near = heading.length() > LONGEST_HEADING
                    ? Optional.empty()
                    : Names.nearest(heading, spellings)
                            .filter(found ->
                                    heading.length() > SHORT_HEADING || found.regionMatches(true, 0, heading, 0, 1));
            if (near.isPresent()) {
                return " (is " + Names.quote(heading) + " meant to be " + Names.quote(near.get()) + "?)";
            }
        }
        return "";
    }

    private void findColumns() {
        for (LimitColumn column : LimitColumn.values()) {
            List<Integer> found = column.ranks().stream()
                    .map(this::positions)
                    .filter(rank -> !rank.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (found.size() > 1) {
                throw table.error(
                        line,
                        "there are two columns for " + Names.quote(column.heading()) + ": "
                                + Names.quote(line.cell(found.get(0)).text()) + " and "
                                + Names.quote(line.cell(found.get(1)).text()));
            }
            found.forEach(position -> columns.put(column, position));
        }
        for (String heading : unknown()) {
            if (MARGINAL.matcher(fold(heading)).matches()) {
                throw table.error(
                        line, "the column " + Names.quote(heading) + " is neither 'marginal low' nor 'marginal high'");
            }
        }
    }

    private List<Integer> positions(List<String> spellings) {
        List<String> folded = spellings.stream().map(LimitsHeader::fold).toList();
        return IntStream.range(0, headings.size())
                .filter(at -> folded.contains(headings.get(at)))
                .boxed()
                .toList();
    }

    int size() {
        return headings.size();
    }

    /** The rows under it. */
    List<LimitsTable.Line> body() {
        return table.lines().stream()
                .filter(other -> other.number() > line.number())
                .toList();
    }

    /** A row's cell; empty if there is no such column. */
    LimitsTable.Entry cell(LimitsTable.Line row, LimitColumn column) {
        return row.cell(columns.getOrDefault(column, -1));
    }
}
