package dev.busbench.format.internal.sigrok;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.format.CaptureWriter;
import dev.busbench.format.internal.lane.Lanes;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a version 2 session file. The same capture always gives the same bytes. */
public final class SigrokWriter implements CaptureWriter {
    private static final int CHUNK = 4 << 20;
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public String extension() {
        return "sr";
    }

    @Override
    public void write(Capture capture, OutputStream out, Consumer<String> notes) throws IOException {
        SigrokSampleRate survey = survey(capture);
        write(capture, survey, survey.grid(unit(capture), notes), out, Deflater.DEFAULT_COMPRESSION);
    }

    /**
     * Writes a file for sigrok's decoders, whose time goes with the number of samples.
     *
     * @param hertz the sample rate, or 0 to have it chosen
     * @return where the samples lie in the capture
     */
    public static SampleGrid writeToDecode(Capture capture, long hertz, OutputStream out, Consumer<String> notes)
            throws IOException {
        SigrokSampleRate survey = survey(capture);
        SampleGrid grid = survey.gridToDecode(hertz, notes);
        write(capture, survey, grid, out, Deflater.BEST_SPEED);
        return grid;
    }

    private static int unit(Capture capture) {
        return (capture.channels().size() + 7) / 8;
    }

    private static SigrokSampleRate survey(Capture capture) {
        List<Channel> channels = capture.channels();
        if (channels.isEmpty() || channels.size() > Lanes.MAX_CHANNELS) {
            throw new InputException(
                    "a .sr file holds 1 to " + Lanes.MAX_CHANNELS + " channels, not " + channels.size());
        }
        SigrokSampleRate survey = new SigrokSampleRate(channels);
        capture.stream(survey);
        return survey;
    }

    private static void write(Capture capture, SigrokSampleRate survey, SampleGrid grid, OutputStream out, int level)
            throws IOException {
        int unit = unit(capture);
        try (ZipOutputStream zip = new ZipOutputStream(new KeptOpen(out))) {
            zip.setLevel(level);
            put(zip, "version", "2".getBytes(UTF_8), 1);
            byte[] metadata = metadata(capture.channels(), grid.hertz(), unit).getBytes(UTF_8);
            put(zip, "metadata", metadata, metadata.length);
            Samples samples = new Samples(zip, grid, survey.firstSample(unit));
            capture.stream(samples);
            samples.finish(survey.samples(grid));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String metadata(List<Channel> channels, long hertz, int unit) {
        StringBuilder text = new StringBuilder("[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n");
        text.append("total probes=").append(channels.size()).append('\n');
        text.append("samplerate=").append(SampleGrid.rate(hertz)).append("\ntotal analog=0\n");
        for (int i = 0; i < channels.size(); i++) {
            text.append("probe")
                    .append(i + 1)
                    .append('=')
                    .append(KeyFile.escape(channels.get(i).name()))
                    .append('\n');
        }
        return text.append("unitsize=").append(unit).append('\n').toString();
    }

    private static void put(ZipOutputStream zip, String name, byte[] bytes, int length) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_DATE);
        zip.putNextEntry(entry);
        zip.write(bytes, 0, length);
        zip.closeEntry();
    }

    /** Spells changes out as samples, a chunk at a time. */
    private static final class Samples implements EdgeSink {
        private final ZipOutputStream zip;
        private final SampleGrid grid;
        private final byte[] sample;
        private final byte[] chunk;
        private int filled;
        private int chunks;
        private long written;

        Samples(ZipOutputStream zip, SampleGrid grid, byte[] first) {
            this.zip = zip;
            this.grid = grid;
            this.sample = first;
            this.chunk = new byte[CHUNK / first.length * first.length];
        }

        @Override
        public void change(long time, int channel, Level level) {
            if (level.isKnown()) {
                holdUntil(grid.sample(time));
                int bit = 1 << (channel % 8);
                sample[channel / 8] =
                        (byte) (level == Level.HIGH ? sample[channel / 8] | bit : sample[channel / 8] & ~bit);
            }
        }

        void finish(long total) {
            holdUntil(total);
            if (filled > 0) {
                flush();
            }
        }

        private void holdUntil(long number) {
            while (written < number) {
                int length = (int) Math.min(chunk.length - filled, (number - written) * sample.length);
                System.arraycopy(sample, 0, chunk, filled, sample.length);
                for (int done = sample.length; done < length; done *= 2) {
                    System.arraycopy(chunk, filled, chunk, filled + done, Math.min(done, length - done));
                }
                filled += length;
                written += length / sample.length;
                if (filled == chunk.length) {
                    flush();
                }
            }
        }

        private void flush() {
            try {
                put(zip, "logic-1-" + ++chunks, chunk, filled);
                filled = 0;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Lets the zip stream be closed, which frees its deflater. */
    private static final class KeptOpen extends BufferedOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
