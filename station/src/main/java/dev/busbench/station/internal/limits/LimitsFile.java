package dev.busbench.station.internal.limits;

import dev.busbench.config.internal.Digests;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.run.internal.Band;
import dev.busbench.timing.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The limits that a quality engineer keeps in a spreadsheet. They replace those of the tests. */
public final class LimitsFile {
    /** No file: every test keeps its own limits. */
    public static final LimitsFile NONE = new LimitsFile("", Map.of());

    private static final int MOST_BYTES = 16 << 20;
    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    private final String sha256;
    private final Map<String, LimitRow> rows;

    private LimitsFile(String sha256, Map<String, LimitRow> rows) {

        this.sha256 = sha256;
        this.rows = rows;
    }

    /** Reads a CSV or .xlsx file, or throws an {@link InputException} with the line, or the sheet and row. */
    public static LimitsFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            if (in.read() >= 0) {
                throw LimitsTable.tooLarge(file);
            }
            Map<String, LimitRow> rows = LimitsReader.rows(tables(file, bytes));
            if (rows.isEmpty()) {
                throw new InputException(
                        file
                                + ": no limits; it must be CSV or .xlsx with the columns name, low, high and unit, and a row for each measurement");
            }
            return new LimitsFile(Digests.ofBytes(bytes), rows);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** The content tells the format, whatever the file is called. */
    private static List<LimitsTable> tables(Path file, byte[] bytes) throws IOException {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        return switch (start) {
            case ZIP -> LimitsWorkbook.sheets(file, bytes);
            case OLD_OFFICE ->
                throw new InputException(file
                        + ": an .xls file, or a workbook with a password; save it as .xlsx or CSV, with no password");
            default -> List.of(LimitsTable.ofCsv(file, bytes));
        };
    }

    public Optional<String> sha256() {
        return rows.isEmpty() ? Optional.empty() : Optional.of(sha256);
    }

    /** The limits for a measurement: its row's, or else its own. */
    public Band limitsOf(String name, Limits own) {
        LimitRow row = rows.get(LimitsReader.key(name));
        if (row == null) {
            return Band.of(own);
        }
        return row.in(own.unit())
                .orElseThrow(() -> new InputException(row.place() + ": " + name + " is measured in "
                        + Names.quote(own.unit().symbol()) + ", so its limits cannot be in "
                        + Names.quote(row.unit())));
    }

    /** A complaint for each row that is for none of these measurements. */
    public List<String> unmatched(Set<String> measured) {
        Set<String> keys = measured.stream().map(LimitsReader::key).collect(Collectors.toSet());
        return rows.values().stream()
                .filter(row -> !keys.contains(LimitsReader.key(row.name())))
                .map(row -> row.place() + ": no test measured " + Names.quote(row.name())
                        + Names.nearest(row.name(), measured)
                                .map(near -> "; did you mean " + Names.quote(near) + "?")
                                .orElse(""))
                .toList();
    }
}
