package dev.busbench.format.internal.csv;

import dev.busbench.format.internal.lane.Threshold;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import dev.busbench.trace.Level;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A column that holds one channel or several. */
sealed interface Column {

    /** Its place in a row. */
    int index();

    /** The names of its channels. */
    List<String> names();

    /** Replaces the last row's {@code levels} of its channels, from {@code offset} on, by this row's, and counts them. */
    int read(DelimitedText row, CellNumber number, Level[] levels, int offset);

    /** The level that a cell spells, or null. */
    static @Nullable Level levelIn(DelimitedText row, int column, CellNumber number) {
        int digit = row.byteAt(column, 0) - '0';
        if (row.length(column) == 1 && (digit == 0 || digit == 1)) {
            return Level.of(digit == 1);
        }
        if (number.read(column)) {
            boolean bit = number.unit().isEmpty() && (number.value() == 0 || number.value() == 1);
            return bit ? Level.of(number.value() == 1) : number.marksNoSample() ? Level.UNKNOWN : null;
        }
        return switch (row.text(column).toLowerCase(Locale.ROOT)) {
            case "0", "l", "low", "false" -> Level.LOW;
            case "1", "h", "high", "true" -> Level.HIGH;
            case "x", "nan" -> Level.UNKNOWN;
            case "z" -> Level.FLOATING;
            default -> null;
        };
    }

    private static InputException notA(DelimitedText row, int column, String name, String expected) {
        String where = "column " + (column + 1) + " (" + Names.printable(name) + ")";
        if (row.isEmpty(column)) {
            return row.error(where + (column < row.size() ? " is empty" : " is missing; the row is cut short"));
        }
        return row.error(Names.quote(row.text(column)) + " in " + where + " is not " + expected);
    }

    /** Levels as they are. */
    record Logic(int index, String name) implements Column {
        @Override
        public List<String> names() {
            return List.of(name);
        }

        @Override
        public int read(DelimitedText row, CellNumber number, Level[] levels, int offset) {
            Level level = levelIn(row, index, number);
            if (level == null) {
                throw notA(row, index, name, "0, 1, X or Z; if the column is analog, end its heading with (V)");
            }
            levels[offset] = level;
            return 1;
        }
    }

    /** A column in which an empty cell is a gap. */
    record Gapped(Column column) implements Column {
        @Override
        public int index() {
            return column.index();
        }

        @Override
        public List<String> names() {
            return column.names();
        }

        @Override
        public int read(DelimitedText row, CellNumber number, Level[] levels, int offset) {
            if (!row.isLeftEmpty(index())) {
                return column.read(row, number, levels, offset);
            }
            Arrays.fill(levels, offset, offset + names().size(), Level.UNKNOWN);
            return names().size();
        }
    }

    /** Voltages. An empty cell is a gap. */
    record Analog(int index, String name, double voltsEach, Threshold threshold) implements Column {
        @Override
        public List<String> names() {
            return List.of(name);
        }

        @Override
        public int read(DelimitedText row, CellNumber number, Level[] levels, int offset) {
            levels[offset] = threshold.level(volts(row, number), levels[offset]);
            return 1;
        }

        /** NaN for a gap. */
        double volts(DelimitedText row, CellNumber number) {
            if (number.read(index)) {
                double scale = switch (number.unit()) {
                    case "" -> voltsEach;
                    case "V", "v" -> 1;
                    case "mV", "mv" -> 1e-3;
                    case "uV", "µV", "μV" -> 1e-6;
                    default -> throw notA(row, index, name, "a voltage");
                };
                return number.marksNoSample() ? Double.NaN : number.value() * scale;
            }
            if (row.isLeftEmpty(index) || levelIn(row, index, number) == Level.UNKNOWN) {
                return Double.NaN;
            }
            throw notA(row, index, name, "a voltage");
        }
    }

    /** A whole number with a bit for each channel, lowest first. After {@code 0x} it is hex, whatever the radix. */
    record Packed(int index, String heading, List<String> names, int radix) implements Column {
        @Override
        public int read(DelimitedText row, CellNumber number, Level[] levels, int offset) {
            long bits = bits(row, number);
            if (bits < 0 && levelIn(row, index, number) == Level.UNKNOWN) {
                Arrays.fill(levels, offset, offset + names.size(), Level.UNKNOWN);
                return names.size();
            }
            if (bits >>> names.size() != 0) {
                throw notA(row, index, heading, "a number of " + names.size() + " bits");
            }
            for (int bit = 0; bit < names.size(); bit++) {
                levels[offset + bit] = Level.of((bits >>> bit & 1) != 0);
            }
            return names.size();
        }

        /** Negative if the cell holds no such number. */
        private long bits(DelimitedText row, CellNumber number) {
            int prefix = row.byteAt(index, 0) == '0' ? row.byteAt(index, 1) | ' ' : 0;
            int base = prefix == 'x' ? 16 : radix;
            if (base == 10) {
                return number.read(index) && number.unit().isEmpty() && number.isWhole() && !number.marksNoSample()
                        ? (long) number.value()
                        : -1;
            }
            int first = prefix == 'x' || (prefix == 'b' && base == 2) ? 2 : 0;
            long bits = row.length(index) > first ? 0 : -1;
            for (int i = first; i < row.length(index) && bits >>> names.size() == 0; i++) {
                int digit = Character.digit(row.byteAt(index, i), base);
                bits = row.byteAt(index, i) == ' ' ? bits : digit < 0 ? -1 : bits * base + digit;
            }
            return bits;
        }
    }
}
