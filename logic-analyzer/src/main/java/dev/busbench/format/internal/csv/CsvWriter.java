package dev.busbench.format.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.format.CaptureWriter;
import dev.busbench.input.InputException;
import dev.busbench.input.internal.DelimitedText;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a time column and a column for each channel. sigrok takes every row for one sample whatever its time says, so
 * there is a row for each sample where sigrok can read the result, and otherwise a row for each change.
 */
public final class CsvWriter implements CaptureWriter {

    @Override
    public String extension() {
        return "csv";
    }

    @Override
    public void write(Capture capture, OutputStream out, Consumer<String> notes) throws IOException {
        List<Channel> channels = capture.channels();
        if (channels.isEmpty() || channels.size() >= DelimitedText.MOST_COLUMNS) {
            throw new InputException(
                    "CSV holds 1 to " + (DelimitedText.MOST_COLUMNS - 1) + " channels, not " + channels.size());
        }
        long resolution = channels.stream().mapToLong(Channel::resolution).max().orElse(0);
        CsvSampleRate grid = new CsvSampleRate(channels.size(), resolution);
        capture.stream(grid);
        if (grid.hasUnknownLevels()) {
            notes.accept("the CSV has X or Z levels, which sigrok does not read; for sigrok, write .vcd or .sr");
        } else if (!grid.fits()) {
            notes.accept("the CSV has a row for each change, as the capture does not fit in " + CsvSampleRate.MOST_ROWS
                    + " samples; sigrok would misread its times, so for sigrok write .vcd or .sr");
        }
        Rows rows = new Rows(out, channels.size(), grid.fits() && !grid.hasUnknownLevels() ? grid : null);
        rows.text.append("; " + Remarks.OWN_MARK + " 1\n; Resolution: " + resolution + " ns\nTime [s]");
        channels.forEach(channel -> rows.text.append(',').append(Headings.encode(channel.name())));
        rows.text.append('\n');
        try {
            capture.stream(rows);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static final class Rows implements EdgeSink {
        /** sigrok works out the sample rate from the first rows, so their times are not rounded. */
        private static final int EXACT_ROWS = 4;

        private static final int FLUSH_AT = 1 << 15;

        private final StringBuilder text = new StringBuilder();
        private final OutputStream out;
        private final @Nullable CsvSampleRate grid;
        private final char[] cells;
        private final BitSet changed = new BitSet();
        private long instant;
        private long written;

        Rows(OutputStream out, int channels, @Nullable CsvSampleRate grid) {
            this.out = out;
            this.grid = grid;
            this.cells = (",X".repeat(channels) + "\n").toCharArray();
        }

        @Override
        public void change(long time, int channel, Level level) {
            if (time != instant || changed.get(channel)) {
                writeUpTo(time);
            }
            changed.set(channel);
            cells[2 * channel + 1] = switch (level) {
                case LOW -> '0';
                case HIGH -> '1';
                case UNKNOWN -> 'X';
                case FLOATING -> 'Z';
            };
        }

        @Override
        public void end(long time) {
            if (time != instant) {
                writeUpTo(time);
            }
            row(time);
            flush();
        }

        private void writeUpTo(long time) {
            if (!changed.isEmpty()) {
                row(instant);
                while (grid != null && grid.timeOf(written) < time) {
                    row(grid.timeOf(written));
                }
            }
            changed.clear();
            instant = time;
        }

        private void row(long time) {
            BigDecimal seconds = grid != null && written < EXACT_ROWS && !grid.hasWholePeriod()
                    ? grid.exactTimeOf(written)
                    : BigDecimal.valueOf(time, TimeUnits.SECONDS);
            text.append(seconds.toPlainString()).append(cells);
            written++;
            if (text.length() >= FLUSH_AT) {
                flush();
            }
        }

        private void flush() {
            try {
                out.write(text.toString().getBytes(UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            text.setLength(0);
        }
    }
}
