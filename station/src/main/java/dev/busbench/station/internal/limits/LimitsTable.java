package dev.busbench.station.internal.limits;

import dev.busbench.input.InputException;
import dev.busbench.input.internal.DelimitedText;
import dev.busbench.input.internal.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a CSV file or of one sheet, without the empty ones.
 *
 * @param name what messages call it
 * @param separator what parts the cells of a CSV file; {@link #SHEET} for a sheet
 */
record LimitsTable(String name, char separator, List<Line> lines) {
    static final char SHEET = 0;
    static final int MOST_CELLS = 2_000_000;

    /** What a cell holds. */
    enum Kind {
        TEXT,
        /** A sheet's own number, which cannot be read in two ways. */
        NUMBER,
        /** Nothing that can be used; the text says why. */
        BROKEN
    }

    record Entry(Kind kind, String text) {
        static final Entry EMPTY = new Entry(Kind.TEXT, "");

        static Entry of(String text) {
            return new Entry(Kind.TEXT, tidy(text));
        }
    }

    /** A row, with its number from 1. */
    record Line(long number, List<Entry> cells) {
        Entry cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Entry.EMPTY;
        }
    }

    static LimitsTable ofCsv(Path file, byte[] bytes) throws IOException {
        DelimitedText text = new DelimitedText(file, TextInput.asUtf8(bytes));
        List<Line> lines = new ArrayList<>();
        long cells = 0;
        while (text.next()) {
            cells += text.size();
            if (cells > MOST_CELLS) {
                throw tooLarge(file);
            }
            lines.add(new Line(text.line(), text.cells().stream().map(Entry::of).toList()));
        }
        return new LimitsTable(file.toString(), text.separator(), lines);
    }

    static InputException tooLarge(Path file) {
        return new InputException(file + ": too large for a limits file");
    }

    static String tidy(String cell) {
        return cell.replaceAll("\\p{Cf}", "").replaceAll("[\\s\\h]+", " ").strip();
    }

    boolean isSheet() {
        return separator == SHEET;
    }

    /** How a message about a row begins. */
    String place(Line line) {
        return name + (isSheet() ? ", row " : ":") + line.number();
    }

    InputException error(Line line, String cause) {
        return new InputException(place(line) + ": " + cause);
    }
}
