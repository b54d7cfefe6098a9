package dev.busbench.station.internal.limits;

import dev.busbench.input.Names;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a limits file, and refuses whatever could be read in two ways. */
final class LimitsReader {
    private static final List<LimitColumn> LIMITS =
            List.of(LimitColumn.LOW, LimitColumn.HIGH, LimitColumn.MARGINAL_LOW, LimitColumn.MARGINAL_HIGH);
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,20}([.,]\\d{0,20})?|[.,]\\d{1,20})([eE][+-]?\\d{1,2})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff05-\\uff19]");

    private static final Pattern NO_SUPERSCRIPT = Pattern.compile("\\P{No}+");

    private final LimitsTable table;
    private final LimitsHeader header;
    private String decimalMark = "";

    private LimitsReader(LimitsTable table, LimitsHeader header) {
        this.table = table;
        this.header = header;
    }

    /** What two spellings of a name have in common. */
    static String key(String name) {
        // m² is not m2.
        return LimitsTable.tidy(NO_SUPERSCRIPT
                        .matcher(name)
                        .replaceAll(part ->
                                Matcher.quoteReplacement(Normalizer.normalize(part.group(), Normalizer.Form.NFKC))))
                .toLowerCase(Locale.ROOT);
    }

    /** The rows of every table that has a header, by their {@link #key}. */
    static Map<String, LimitRow> rows(List<LimitsTable> tables) {
        Map<String, LimitRow> rows = new LinkedHashMap<>();
        tables.forEach(
                table -> LimitsHeader.of(table).ifPresent(header -> new LimitsReader(table, header).addTo(rows)));
        return rows;
    }

    private void addTo(Map<String, LimitRow> rows) {
        for (LimitsTable.Line line : header.body()) {
            LimitRow row = row(line);
            LimitRow earlier = rows.put(key(row.name()), row);
            if (earlier != null) {
                throw table.error(
                        line,
                        Names.quote(row.name()) + " already has limits "
                                + (table.isSheet() ? "in " + earlier.place() : "on line " + earlier.line()));
            }
        }
    }

    private LimitRow row(LimitsTable.Line line) {
        String version = text(line, LimitColumn.FORMAT_VERSION);
        if (!version.matches("(1([.,]0*)?)?")) {
            throw table.error(
                    line,
                    "limits format " + Names.quote(version) + " needs a later busbench; this one reads version 1");
        }
        if (!table.isSheet()
                && (line.cells().size() > header.size()
                        || NUMBER.matcher(text(line, LimitColumn.UNIT)).matches())) {
            throw table.error(
                    line,
                    "the cells do not fit the header; put quotes around one that holds a "
                            + Names.quote(String.valueOf(table.separator())));
        }
        LimitRow row = new LimitRow(
                table.place(line),
                line.number(),
                text(line, LimitColumn.NAME),
                unit(line),
                number(line, LimitColumn.LOW),
                number(line, LimitColumn.HIGH),
                number(line, LimitColumn.MARGINAL_LOW),
                number(line, LimitColumn.MARGINAL_HIGH));
        if (row.name().isEmpty() || (row.low() == null && row.high() == null)) {
            throw table.error(line, "a row needs a name, and a low or a high limit");
        }
        if (!row.isInOrder()) {
            throw table.error(line, "the limits must rise in the order low, marginal low, marginal high, high");
        }
        return row;
    }

    private String text(LimitsTable.Line line, LimitColumn column) {
        LimitsTable.Entry cell = header.cell(line, column);
        if (cell.kind() == LimitsTable.Kind.BROKEN) {
            throw table.error(line, cell.text());
        }
        return cell.text();
    }

    /** A limit as it is written, in ASCII. Only forms of the same digit are replaced: 10³ must not become 103. */
    private String limit(LimitsTable.Line line, LimitColumn column) {
        return FULL_WIDTH
                .matcher(text(line, column).replace('\u2212', '-'))
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    }

    /** A spreadsheet holds 5% as 0.05, so beside it a bare number could be a hundred times off. */
    private String unit(LimitsTable.Line line) {
        String unit = text(line, LimitColumn.UNIT);
        List<String> given = LIMITS.stream()
                .map(column -> limit(line, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (given.stream().noneMatch(cell -> cell.endsWith("%"))) {
            return unit;
        }
        if (!given.stream().allMatch(cell -> cell.endsWith("%"))) {
            throw table.error(line, "some limits are percentages and some are not: " + Names.list(given));
        }
        if (!List.of("", "%").contains(key(unit))) {
            throw table.error(
                    line, Names.quote(given.get(0)) + " is a percentage, and the unit is " + Names.quote(unit));
        }
        return "%";
    }

    private @Nullable BigDecimal number(LimitsTable.Line line, LimitColumn column) {
        String written = limit(line, column);
        if (written.isEmpty()) {
            return null;
        }
        String cell = written.replaceFirst(" ?%$", "");
        if (header.cell(line, column).kind() == LimitsTable.Kind.NUMBER) {
            return new BigDecimal(cell);
        }
        if (!NUMBER.matcher(cell).matches()) {
            throw table.error(line, Names.quote(written) + " is not a plain number such as 1500 or 4.75");
        }
        String mark = cell.replaceAll("[^.,]", "");
        // Where commas part the cells, the spreadsheet's decimal mark is a point.
        if (MAYBE_THOUSANDS.matcher(cell).matches() && !(mark.equals(".") && table.separator() == ',')) {
            throw table.error(
                    line,
                    Names.quote(cell) + " can be read in two ways; write " + cell.replace(mark, "") + " or " + cell
                            + "0");
        }
        decimalMark = decimalMark.isEmpty() ? mark : decimalMark;
        if (!mark.isEmpty() && !mark.equals(decimalMark)) {
            throw table.error(line, Names.quote(cell) + " has another decimal mark than the numbers before it");
        }
        return new BigDecimal(cell.replace(',', '.'));
    }
}
