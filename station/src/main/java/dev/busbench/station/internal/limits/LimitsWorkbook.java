package dev.busbench.station.internal.limits;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.station.internal.limits.LimitsTable.Entry;
import dev.busbench.station.internal.limits.LimitsTable.Kind;
import dev.busbench.station.internal.limits.LimitsTable.Line;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The visible sheets of an .xlsx file, with each cell as the spreadsheet shows it but not rounded. */
final class LimitsWorkbook {
    /** A spreadsheet shows no more digits, and stores 4.35 as 4.3499999999999996. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general|standard)");
    private static final Pattern DATE = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
    /** The built-in formats of dates and times, East Asian ones included. */
    private static final Pattern DATE_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private final Path file;
    private final WorkbookParts parts;
    private final boolean uncalculated;
    private long cells;

    private LimitsWorkbook(Path file, WorkbookParts parts) {
        this.file = file;
        this.parts = parts;
        this.uncalculated = parts.isUncalculated();
    }

    static List<LimitsTable> sheets(Path file, byte[] bytes) {
        try {
            WorkbookParts parts = new WorkbookParts(file, bytes);
            if (!parts.isExcel()) {
                throw new InputException(
                        file + ": an .ods file or another archive, and no .xlsx workbook; save it as .xlsx or CSV");
            }
            return new LimitsWorkbook(file, parts).read(bytes);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file + ": the workbook is damaged; open it in a spreadsheet and save it again", e);
        }
    }

    private List<LimitsTable> read(byte[] bytes) throws IOException {
        List<LimitsTable> tables = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    tables.add(table(sheet));
                }
            }
        }
        return tables;
    }

    private LimitsTable table(Sheet sheet) throws IOException {
        NavigableMap<Integer, List<Entry>> rows = new TreeMap<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                count(row.getCellCount());
                List<Entry> entries = row.stream().map(this::entry).collect(Collectors.toCollection(ArrayList::new));
                // A row need not say its number.
                rows.put(Math.max(row.getRowNum(), rows.isEmpty() ? 1 : rows.lastKey() + 1), entries);
            });
        }
        parts.merged(sheet.getId()).forEach(range -> fill(rows, range));
        return new LimitsTable(
                file + ": sheet " + Names.quote(sheet.getName()),
                LimitsTable.SHEET,
                rows.entrySet().stream()
                        .filter(row -> row.getValue().stream()
                                .anyMatch(entry -> !entry.text().isEmpty()))
                        .map(row -> new Line(row.getKey(), row.getValue()))
                        .toList());
    }

    private void count(long more) {
        cells += more;
        if (cells > LimitsTable.MOST_CELLS) {
            throw LimitsTable.tooLarge(file);
        }
    }

    /** Only the first of merged cells has the value. The others must not read as no limit. */
    private void fill(NavigableMap<Integer, List<Entry>> rows, String range) {
        CellAddress first = new CellAddress(range.substring(0, range.indexOf(':')));
        CellAddress last = new CellAddress(range.substring(range.indexOf(':') + 1));
        Entry value = new Line(0, rows.getOrDefault(first.getRow() + 1, List.of())).cell(first.getColumn());
        Entry beside = value.text().isEmpty()
                ? value
                : new Entry(Kind.BROKEN, "the cells " + range + " are merged across columns");
        for (List<Entry> row :
                rows.subMap(first.getRow() + 1, true, last.getRow() + 1, true).values()) {
            count(last.getColumn() + 1L);
            row.addAll(Collections.nCopies(Math.max(0, last.getColumn() + 1 - row.size()), Entry.EMPTY));
            for (int column = first.getColumn(); column <= last.getColumn(); column++) {
                row.set(column, column == first.getColumn() ? value : beside);
            }
        }
    }

    private Entry entry(@Nullable Cell cell) {
        if (cell == null) {
            return Entry.EMPTY;
        }
        Object value = cell.getValue();
        if (cell.getFormula() != null
                && (cell.getRawValue() == null
                        || (uncalculated && cell.getRawValue().matches("0?")))) {
            return broken(
                    cell,
                    "has a formula whose result is not stored; open the file in a spreadsheet, recalculate and save it");
        }
        if (cell.getType() == CellType.ERROR
                || (cell.getFormula() != null && cell.getText().matches("#[A-Z/0]+[!?]?"))) {
            return broken(cell, "holds the error " + Names.quote(String.valueOf(cell.getRawValue())));
        }
        return value instanceof BigDecimal number ? number(cell, number.round(SHOWN)) : Entry.of(cell.getText());
    }

    private static Entry number(Cell cell, BigDecimal number) {
        String format = LITERAL.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        if (DATE.matcher(format).find()
                || DATE_ID.matcher(String.valueOf(cell.getDataFormatId())).matches()) {
            return broken(cell, "is a date or a time; format it as a number, and type it again");
        }
        boolean percent = format.contains("%");
        BigDecimal shown = number.scaleByPowerOfTen(percent ? 2 : 0).stripTrailingZeros();
        return new Entry(
                Kind.NUMBER,
                (Math.abs(shown.scale()) > SHOWN.getPrecision() ? shown.toString() : shown.toPlainString())
                        + (percent ? "%" : ""));
    }

    private static Entry broken(Cell cell, String why) {
        return new Entry(Kind.BROKEN, "the cell " + cell.getAddress() + " " + why);
    }
}
