package dev.busbench.station.internal.limits;

import dev.busbench.bench.Firmware;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import dev.busbench.input.internal.TextInput;
import dev.busbench.run.internal.Band;
import dev.busbench.timing.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The limits that a quality engineer keeps in a spreadsheet. They replace those of the tests. */
public final class LimitsFile {
    /** No file: every test keeps its own limits. */
    public static final LimitsFile NONE = new LimitsFile("", "", Map.of());

    private static final int MOST_BYTES = 16 << 20;

    private final String file;
    private final String sha256;
    private final Map<String, LimitRow> rows;

    private LimitsFile(String file, String sha256, Map<String, LimitRow> rows) {
        this.file = file;
        this.sha256 = sha256;
        this.rows = rows;
    }

    /** Reads a CSV file, or throws an {@link InputException} with the line. */
    public static LimitsFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            if (in.read() >= 0) {
                throw new InputException(file + ": too large for a limits file");
            }
            Map<String, LimitRow> rows =
                    new LimitsReader(new DelimitedText(file, TextInput.asUtf8(new ByteArrayInputStream(bytes)))).rows();
            if (rows.isEmpty()) {
                throw new InputException(
                        file
                                + ": no limits; it must be CSV with the columns name, low, high and unit, and a row for each measurement");
            }
            return new LimitsFile(file.toString(), Firmware.of(file, bytes).sha256(), rows);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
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
                .orElseThrow(() -> InputException.at(
                        file,
                        row.line(),
                        name + " is measured in " + Names.quote(own.unit().symbol()) + ", so its limits cannot be in "
                                + Names.quote(row.unit())));
    }

    /** A complaint for each row that is for none of these measurements. */
    public List<String> unmatched(Set<String> measured) {
        Set<String> keys = measured.stream().map(LimitsReader::key).collect(Collectors.toSet());
        return rows.values().stream()
                .filter(row -> !keys.contains(LimitsReader.key(row.name())))
                .map(row -> InputException.at(
                                file,
                                row.line(),
                                "no test measured " + Names.quote(row.name())
                                        + Names.nearest(row.name(), measured)
                                                .map(near -> "; did you mean " + Names.quote(near) + "?")
                                                .orElse(""))
                        .getMessage())
                .toList();
    }
}
