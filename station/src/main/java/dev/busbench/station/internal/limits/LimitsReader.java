package dev.busbench.station.internal.limits;

import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a limits file, and refuses whatever could be read in two ways. */
final class LimitsReader {
    private static final List<String> NEEDED = List.of("name", "low", "high", "unit");
    private static final List<String> OPTIONAL = List.of("marginallow", "marginalhigh", "formatversion");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,20}([.,]\\d{0,20})?|[.,]\\d{1,20})([eE][+-]?\\d{1,2})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final DelimitedText text;
    private List<String> header = List.of();
    private String decimalMark = "";

    LimitsReader(DelimitedText text) {
        this.text = text;
    }

    /** What two spellings of a name have in common. */
    static String key(String name) {
        return tidy(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC))
                .toLowerCase(Locale.ROOT);
    }

    private static String tidy(String cell) {
        return cell.replaceAll("\\p{Cf}", "").replaceAll("[\\s\\h]+", " ").strip();
    }

    /** The rows by their {@link #key}; none if there is no header. A title may stand above the header. */
    Map<String, LimitRow> rows() throws IOException {
        while (!header.containsAll(NEEDED) && text.next()) {
            header = text.cells().stream()
                    .map(cell -> key(cell).replaceAll("[ _-]", ""))
                    .toList();
        }
        checkHeader();
        Map<String, LimitRow> rows = new LinkedHashMap<>();
        while (text.next()) {
            LimitRow row = row();
            LimitRow earlier = rows.put(key(row.name()), row);
            if (earlier != null) {
                throw text.error(Names.quote(row.name()) + " already has limits on line " + earlier.line());
            }
        }
        return rows;
    }

    private void checkHeader() {
        for (String column : header.containsAll(NEEDED) ? header : List.<String>of()) {
            boolean known = NEEDED.contains(column) || OPTIONAL.contains(column);
            if (known && Collections.frequency(header, column) > 1) {
                throw text.error("there are two columns " + Names.quote(column));
            }
            if (!known && column.contains("marg")) {
                throw text.error(
                        "the column " + Names.quote(column) + " is neither 'marginal low' nor 'marginal high'");
            }
        }
    }

    private LimitRow row() {
        String version = cell("formatversion");
        if (!version.matches("(1([.,]0*)?)?")) {
            throw text.error(
                    "limits format " + Names.quote(version) + " needs a later busbench; this one reads version 1");
        }
        if (text.size() > header.size() || NUMBER.matcher(cell("unit")).matches()) {
            throw text.error("the cells do not fit the header; put quotes around one that holds a "
                    + Names.quote(String.valueOf(text.separator())));
        }
        LimitRow row = new LimitRow(
                text.line(),
                cell("name"),
                cell("unit"),
                number("low"),
                number("high"),
                number("marginallow"),
                number("marginalhigh"));
        if (row.name().isEmpty() || (row.low() == null && row.high() == null)) {
            throw text.error("a row needs a name, and a low or a high limit");
        }
        if (!row.isInOrder()) {
            throw text.error("the limits must rise in the order low, marginal low, marginal high, high");
        }
        return row;
    }

    private String cell(String column) {
        return header.contains(column) ? tidy(text.text(header.indexOf(column))) : "";
    }

    private @Nullable BigDecimal number(String column) {
        String cell = cell(column).replace('\u2212', '-');
        if (cell.isEmpty()) {
            return null;
        }
        if (!NUMBER.matcher(cell).matches()) {
            throw text.error(Names.quote(cell) + " is not a plain number such as 1500 or 4.75");
        }
        String mark = cell.replaceAll("[^.,]", "");
        // Where commas part the cells, the spreadsheet's decimal mark is a point.
        if (MAYBE_THOUSANDS.matcher(cell).matches() && !(mark.equals(".") && text.separator() == ',')) {
            throw text.error(Names.quote(cell) + " can be read in two ways; write " + cell.replace(mark, "") + " or "
                    + cell + "0");
        }
        decimalMark = decimalMark.isEmpty() ? mark : decimalMark;
        if (!mark.isEmpty() && !mark.equals(decimalMark)) {
            throw text.error(Names.quote(cell) + " has another decimal mark than the numbers before it");
        }
        return new BigDecimal(cell.replace(',', '.'));
    }
}
