package dev.busbench.format.internal.csv;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.internal.csv.Pass.Part;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.internal.Voltages;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;

/** An opened CSV file. Each time column has a pass of its own, as its rows need not keep step with the others'. */
final class CsvCapture implements Capture {
    private final CaptureFile file;
    private final Pass.Layout layout;
    private final List<Part> parts = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final long endOfParts;
    private final AtomicBoolean noSampleNoted = new AtomicBoolean();

    CsvCapture(CaptureFile file) throws IOException {
        this.file = file;
        Preamble preamble;
        CellNumber learned;
        List<ColumnSummary> surveys;
        try (InputStream in = file.openText()) {
            DelimitedText rows = new DelimitedText(file, in);
            preamble = new Preamble(file, rows);
            learned = new CellNumber(rows);
            // A lone cell above wider rows is a title.
            if (preamble.headings().size() == 1 && rows.size() > 1) {
                preamble.dropHeadings();
            }
            surveys = ColumnSummary.of(rows, learned, preamble);
        }
        List<TimeBase> times = TimeBase.findAll(preamble, surveys, file.options());
        List<Column> columns = Columns.choose(
                preamble, surveys, times.stream().map(TimeBase::column).toList(), file);
        if (times.size() > 1 && columns.get(0).index() < times.get(0).column()) {
            throw preamble.error("there are several time columns, so each must stand to the left of its channels");
        }
        SummaryRows summaries = new SummaryRows(
                times.get(0).column() != 0 && columns.get(0).index() != 0,
                !Double.isNaN(surveys.get(0).firstNumber)
                        && (preamble.isNumbered() || TimeUnits.namesSamples(preamble.heading(0))),
                preamble.statedRows());
        layout = new Pass.Layout(
                preamble.firstLine(), surveys.size(), learned, times.size() > 1, summaries, this::noteNoSample);
        for (int i = 0; i < times.size(); i++) {
            int from = times.size() == 1 ? 0 : times.get(i).column();
            int to = i + 1 < times.size() ? times.get(i + 1).column() : surveys.size();
            List<Column> served = columns.stream()
                    .filter(column -> column.index() >= from && column.index() < to)
                    .toList();
            add(new Part(times.get(i), served, channels.size()), preamble);
        }
        endOfParts = layout.hasParts() ? findEndOfParts() : Long.MIN_VALUE;
    }

    private void noteNoSample(DelimitedText row, int column) {
        if (!noSampleNoted.getAndSet(true)) {
            file.options()
                    .notes()
                    .accept(file + ":" + row.line() + ": " + Names.quote(row.text(column))
                            + " is how instruments mark an invalid sample, so it and any others like it are gaps");
        }
    }

    private void add(Part part, Preamble preamble) throws IOException {
        Optional<Long> stated = preamble.remarks()
                .resolution()
                .filter(any -> file.options().sampleRate().isEmpty());
        double period = stated.isPresent() ? 0 : period(part, preamble);
        for (String name : part.names()) {
            channels.add(stated.isPresent() ? new Channel(name, stated.get()) : Channel.sampled(name, period));
        }
        parts.add(part);
    }

    private double period(Part part, Preamble preamble) throws IOException {
        OptionalDouble given = file.options().sampleRate();
        if (given.isPresent()) {
            // Analog channels with times of their own are sampled more slowly than the rest.
            return Math.max(1e9 / given.getAsDouble(), layout.hasParts() ? step(part) : 0);
        }
        if (part.time().clock() instanceof RowClock.Samples samples) {
            return samples.roughPeriod();
        }
        OptionalDouble declared = preamble.remarks().sampleRate();
        return declared.isPresent() ? 1e9 / declared.getAsDouble() : step(part);
    }

    private double step(Part part) throws IOException {
        try (InputStream in = file.openText()) {
            return new Pass(layout, part, new DelimitedText(file, in)).step();
        }
    }

    /** The latest time in any part. A pass stops at its part's first blank row, so nothing may follow that. */
    private long findEndOfParts() throws IOException {
        try (InputStream in = file.openText()) {
            DelimitedText rows = new DelimitedText(file, in);
            CellNumber number = layout.learned().settledFor(rows);
            boolean[] over = new boolean[parts.size()];
            long end = Long.MIN_VALUE;
            while (layout.next(rows)) {
                for (int i = 0; i < over.length; i++) {
                    TimeBase time = parts.get(i).time();
                    if (parts.get(i).isBlank(rows)) {
                        over[i] = true;
                    } else if (over[i]) {
                        throw rows.error("the times in column " + (time.column() + 1) + " go on after an empty cell");
                    } else {
                        end = Math.max(end, time.clock().tick(rows, number, 0));
                    }
                }
            }
            return end;
        }
    }

    @Override
    public List<Channel> channels() {
        return Collections.unmodifiableList(channels);
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        List<Part> needed = parts.stream()
                .filter(part -> !layout.hasParts()
                        || !wanted.get(
                                        part.firstChannel(),
                                        part.firstChannel() + part.names().size())
                                .isEmpty())
                .toList();
        try {
            sink.end(openAndMerge(needed, new ArrayList<>(), sink));
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    @Override
    public Optional<Voltages> voltages(int channel) {
        for (Part part : parts) {
            int number = part.firstChannel();
            for (Column column : part.columns()) {
                if (number == channel && column instanceof Column.Analog analog) {
                    return Optional.of(new Voltages(analog.threshold().volts(), sink -> samples(part, analog, sink)));
                }
                number += column.names().size();
            }
        }
        return Optional.empty();
    }

    private void samples(Part part, Column.Analog column, Voltages.Sink sink) {
        try (InputStream in = file.openText()) {
            Pass pass = new Pass(layout, part, new DelimitedText(file, in));
            while (pass.next()) {
                pass.sample(column, sink);
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** Each call holds one part's stream open. Returns the end. */
    private long openAndMerge(List<Part> unopened, List<Pass> live, EdgeSink sink) throws IOException {
        if (unopened.isEmpty()) {
            merge(live, sink);
            return endOfParts;
        }
        try (InputStream in = file.openText()) {
            Pass pass = new Pass(layout, unopened.get(0), new DelimitedText(file, in));
            if (pass.next()) {
                live.add(pass);
            }
            long end = openAndMerge(unopened.subList(1, unopened.size()), live, sink);
            return layout.hasParts() ? end : pass.end();
        }
    }

    private static void merge(List<Pass> live, EdgeSink sink) throws IOException {
        while (!live.isEmpty()) {
            Pass first = live.get(0);
            for (int i = 1; i < live.size(); i++) {
                first = live.get(i).tick() < first.tick() ? live.get(i) : first;
            }
            first.emit(sink);
            if (!first.next()) {
                live.remove(first);
            }
        }
    }
}
