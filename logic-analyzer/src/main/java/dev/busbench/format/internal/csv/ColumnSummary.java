package dev.busbench.format.internal.csv;

import dev.busbench.input.internal.DelimitedText;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the cells of one column look like, over the first rows of a file. */
final class ColumnSummary {
    /** How many rows decide what a column is. */
    static final int ROWS = 20_000;

    int zeros;
    int ones;
    int unknowns;
    int numbers;
    int texts;
    /** The first cell that is not a level, and its line. */
    String example = "";

    long exampleLine;
    String first = "";
    double firstNumber;
    boolean timed;
    boolean rising = true;
    private boolean expectsVolts;
    double last = Double.NEGATIVE_INFINITY;

    /** Surveys every column from the row that {@code rows} is at. */
    static List<ColumnSummary> of(DelimitedText rows, CellNumber number, Preamble preamble) throws IOException {
        int headings = preamble.headings().size();
        List<ColumnSummary> columns = new ArrayList<>();
        while (columns.size() < (headings > 0 ? headings : rows.size())) {
            ColumnSummary column = new ColumnSummary();
            column.expectsVolts = preamble.voltsEach(columns.size()).isPresent();
            column.begin(rows, columns.size(), number);
            columns.add(column);
        }
        long count = 0;
        do {
            int cells = Preamble.isComment(rows) ? 0 : checkWidth(rows, columns.size());
            for (int i = 0; i < cells; i++) {
                if (count < ROWS || columns.get(i).isUndecided()) {
                    columns.get(i).add(rows, i, number);
                }
            }
            count++;
        } while ((count % ROWS != 0 || columns.stream().anyMatch(ColumnSummary::isUndecided)) && rows.next());
        return columns;
    }

    /** The number of cells in a row, which may not be more than {@code width}. */
    static int checkWidth(DelimitedText row, int width) {
        if (row.size() > width) {
            throw row.error("the row has " + row.size() + " cells, and the table has " + width + " columns"
                    + (row.separator() == ',' ? "; a decimal comma needs quotes or another separator" : ""));
        }
        return row.size();
    }

    private void begin(DelimitedText row, int column, CellNumber number) {
        first = row.text(column);
        boolean numeric = number.read(column);
        firstNumber = numeric ? number.value() : Double.NaN;
        timed = numeric ? TimeUnits.of(number.unit()).isPresent() : RowClock.isDate(first);
    }

    private void add(DelimitedText row, int column, CellNumber number) {
        if (row.isEmpty(column)) {
            return;
        }
        boolean numeric = number.read(column);
        rising &= numeric && number.value() > last;
        last = numeric ? number.value() : last;
        Level level = Column.levelIn(row, column, number);
        if (level != null) {
            zeros += level == Level.LOW ? 1 : 0;
            ones += level == Level.HIGH ? 1 : 0;
            unknowns = level.isKnown() ? unknowns : 1;
            return;
        }
        numbers += numeric ? 1 : 0;
        texts += numeric ? 0 : 1;
        if (example.isEmpty()) {
            example = row.text(column);
            exampleLine = row.line();
        }
    }

    /** WaveForms writes X for as long as a bus has no value, so X alone does not tell a wire from a bus. A scope may begin with empty cells. */
    private boolean isUndecided() {
        return (unknowns > 0 || expectsVolts) && zeros + ones + numbers + texts == 0;
    }

    boolean isEmpty() {
        return zeros + ones + unknowns + numbers + texts == 0;
    }

    /** A stray cell among levels is an error to report, and no reason to skip the channel. */
    boolean isLogic() {
        int strays = numbers + texts;
        int levels = zeros + ones;
        return strays == 0 || ((ones > 0 || numbers == 0) && levels > strays && strays <= 1 + levels / 100);
    }

    /** Whether it counts up as only a time or a sample number does. */
    boolean countsUp() {
        return rising && numbers > 0 && zeros + ones + numbers >= 3;
    }
}
