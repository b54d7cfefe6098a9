package dev.busbench.format.internal.csv;

import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.internal.Voltages;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** A cursor over the rows of data, which follows the channels of one time column. */
final class Pass {
    /** A time base and the columns that it serves. Nearly every file is one part. */
    record Part(TimeBase time, List<Column> columns, int firstChannel) {
        List<String> names() {
            return columns.stream().flatMap(column -> column.names().stream()).toList();
        }

        /** A part that is shorter than the others leaves its cells empty. */
        boolean isBlank(DelimitedText row) {
            return row.isEmpty(time.column()) && columns.stream().allMatch(column -> row.isEmpty(column.index()));
        }
    }

    /**
     * What every pass over a file shares.
     *
     * @param onNoSample hears of each cell whose number stands for an invalid sample
     */
    record Layout(
            long firstLine,
            int width,
            CellNumber learned,
            boolean hasParts,
            SummaryRows summaries,
            ObjIntConsumer<DelimitedText> onNoSample) {
        /** Moves to the next row of data. */
        boolean next(DelimitedText rows) throws IOException {
            do {
                if (!rows.next()) {
                    return false;
                }
            } while (rows.line() < firstLine || Preamble.isComment(rows));
            ColumnSummary.checkWidth(rows, width);
            return true;
        }
    }

    private final Layout layout;
    private final Part part;
    private final RowClock clock;
    private final Column[] columns;
    private final DelimitedText rows;
    private final CellNumber number;
    private final Level[] levels;
    private final Level[] reported;
    private long tick;
    private long count;
    private long longestStep;

    Pass(Layout layout, Part part, DelimitedText rows) {
        this.layout = layout;
        this.part = part;
        this.clock = part.time().clock();
        this.columns = part.columns().toArray(Column[]::new);
        this.rows = rows;
        this.number = layout.learned().settledFor(rows);
        this.levels = new Level[part.names().size()];
        this.reported = new Level[levels.length];
        Arrays.fill(levels, Level.UNKNOWN);
        Arrays.fill(reported, Level.UNKNOWN);
    }

    boolean next() throws IOException {
        if (!layout.next(rows) || (layout.hasParts() && part.isBlank(rows))) {
            return false;
        }
        long next = clock.tick(rows, number, count);
        layout.summaries().check(rows, count, count > 1 && (next < tick || (next - tick) / 2 > longestStep));
        longestStep = count == 0 ? 0 : Math.max(longestStep, next - tick);
        if (count++ > 0 && next < tick) {
            throw rows.error(
                    "time goes back, to " + Names.quote(rows.text(part.time().column())));
        }
        tick = next;
        int offset = 0;
        for (Column column : columns) {
            int first = offset;
            offset += column.read(rows, number, levels, offset);
            if (levels[first] == Level.UNKNOWN && number.read(column.index())) {
                layout.onNoSample().accept(rows, column.index());
            }
        }
        return true;
    }

    /** Hands on this row's voltage in one of the columns. */
    void sample(Column.Analog column, Voltages.Sink sink) {
        sink.sample(clock.nanos(tick, rows), column.volts(rows, number));
    }

    long tick() {
        return tick;
    }

    /** Hands on what this row changes, and tells whether it changes anything. */
    boolean emit(EdgeSink sink) {
        boolean changed = false;
        long nanos = 0;
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] != reported[i]) {
                nanos = changed ? nanos : clock.nanos(tick, rows);
                changed = true;
                reported[i] = levels[i];
                sink.change(nanos, part.firstChannel() + i, levels[i]);
            }
        }
        return changed;
    }

    /** When the rows so far end. With no time column, the last sample lasts as long as the others. */
    long end() {
        return clock.nanos(part.time().column() < 0 ? count : tick, rows);
    }

    /**
     * Reads the first rows, and gives the step of a file with a row for each sample, or else 0. A clock that is listed
     * by its changes has even steps too, so some row before the last must change nothing.
     */
    double step() throws IOException {
        long first = 0;
        long shortest = Long.MAX_VALUE;
        long longest = 0;
        long repeats = 0;
        boolean repeated = false;
        for (long before = 0; count < ColumnSummary.ROWS && next(); before = tick) {
            repeats += repeated ? 1 : 0;
            repeated = !emit((at, channel, level) -> {});
            if (count == 1) {
                first = tick;
            } else {
                shortest = Math.min(shortest, tick - before);
                longest = Math.max(longest, tick - before);
            }
        }
        if (shortest == 0 && 2 * repeats > count) {
            // The times have so few digits that samples share one, so the last digit is the step.
            return (double) longest;
        }
        // Times printed with few digits wobble by less than a step; a skipped sample doubles it.
        boolean even = repeats > 0 && longest - shortest <= shortest / 2;
        return even ? (double) (tick - first) / (count - 1) : 0;
    }
}
