package dev.busbench.format.internal.csv;

import dev.busbench.format.CaptureFile;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An opened CSV file: its layout, and the pass over its rows. */
final class CsvCapture implements Capture {
    private final CaptureFile file;
    private final long firstLine;
    private final int width;
    private final CellNumber learned;
    private final TimeBase time;
    private final Column[] columns;
    private final int[] offsets;
    private final List<Channel> channels;

    CsvCapture(CaptureFile file) throws IOException {
        this.file = file;
        Preamble preamble;
        List<Survey> surveys;
        try (InputStream in = file.openText()) {
            DelimitedText rows = new DelimitedText(file, in);
            preamble = new Preamble(file, rows);
            learned = new CellNumber(rows);
            // A lone cell above wider rows is a title.
            if (preamble.headings().size() == 1 && rows.size() > 1) {
                preamble.dropHeadings();
            }
            surveys = Survey.of(rows, learned, preamble.headings().size());
        }
        firstLine = preamble.firstLine();
        width = surveys.size();
        time = TimeBase.find(preamble, surveys, file.options());
        columns = Columns.choose(preamble, surveys, time.column(), file).toArray(Column[]::new);
        offsets = new int[columns.length + 1];
        for (int i = 0; i < columns.length; i++) {
            offsets[i + 1] = offsets[i] + columns[i].names().size();
        }
        Optional<Long> stated =
                preamble.resolution().filter(any -> file.options().sampleRate().isEmpty());
        double period = stated.isPresent() ? 0 : period(preamble);
        channels = Arrays.stream(columns)
                .flatMap(column -> column.names().stream())
                .map(name -> stated.isPresent() ? new Channel(name, stated.get()) : Channel.sampled(name, period))
                .toList();
    }

    private double period(Preamble preamble) throws IOException {
        OptionalDouble given = file.options().sampleRate();
        if (given.isPresent()) {
            return 1e9 / given.getAsDouble();
        }
        if (time.clock() instanceof RowClock.Samples samples) {
            return samples.period().doubleValue();
        }
        OptionalDouble declared = preamble.sampleRate();
        return declared.isPresent() ? 1e9 / declared.getAsDouble() : step();
    }

    /**
     * The step of a file with a row for each sample, or else 0. A clock that is listed by its changes has even steps
     * too, so some row before the last must change nothing.
     */
    private double step() throws IOException {
        try (InputStream in = file.openText()) {
            Pass pass = new Pass(in);
            long first = 0;
            long shortest = Long.MAX_VALUE;
            long longest = 0;
            long count = 0;
            boolean repeats = false;
            boolean repeated = false;
            for (long before = 0; count < Survey.ROWS && pass.next(); before = pass.tick, count++) {
                repeats |= repeated;
                repeated = !pass.emit((at, channel, level) -> {});
                if (count == 0) {
                    first = pass.tick;
                } else {
                    shortest = Math.min(shortest, pass.tick - before);
                    longest = Math.max(longest, pass.tick - before);
                }
            }
            // Times printed with few digits wobble by less than a step; a skipped sample doubles it.
            boolean even = repeats && longest - shortest <= shortest / 2;
            return even ? (double) (pass.tick - first) / (count - 1) : 0;
        }
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        try (InputStream in = file.openText()) {
            Pass pass = new Pass(in);
            while (pass.next()) {
                pass.emit(sink);
            }
            // With no time column, the last sample lasts as long as the others.
            sink.end(time.clock().nanos(time.column() < 0 ? pass.count : pass.tick, pass.rows));
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private final class Pass {
        private final DelimitedText rows;
        private final CellNumber number;
        private final Level[] levels = new Level[offsets[columns.length]];
        private final Level[] reported = new Level[levels.length];
        private long tick;
        private long count;

        Pass(InputStream in) throws IOException {
            rows = new DelimitedText(file, in);
            number = learned.settledFor(rows);
            Arrays.fill(reported, Level.UNKNOWN);
        }

        boolean next() throws IOException {
            do {
                if (!rows.next()) {
                    return false;
                }
            } while (rows.line() < firstLine || Preamble.isComment(rows));
            Survey.checkWidth(rows, width);
            long next = time.clock().tick(rows, number, count);
            if (count++ > 0 && next < tick) {
                throw rows.error("time goes back, to " + Names.quote(rows.text(time.column())));
            }
            tick = next;
            for (int i = 0; i < columns.length; i++) {
                columns[i].read(rows, number, levels, offsets[i]);
            }
            return true;
        }

        /** Hands on what this row changes, and tells whether it changes anything. */
        boolean emit(EdgeSink sink) {
            boolean changed = false;
            long nanos = 0;
            for (int channel = 0; channel < levels.length; channel++) {
                if (levels[channel] != reported[channel]) {
                    nanos = changed ? nanos : time.clock().nanos(tick, rows);
                    changed = true;
                    reported[channel] = levels[channel];
                    sink.change(nanos, channel, levels[channel]);
                }
            }
            return changed;
        }
    }
}
