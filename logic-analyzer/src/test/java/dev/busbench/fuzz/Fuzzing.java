package dev.busbench.fuzz;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.CaptureFormat;
import dev.busbench.format.ReadOptions;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/** Reads bytes as a capture file. Anything but a clean read or an {@link InputException} is a finding. */
public final class Fuzzing {
    private static final Path FILE = scratch();
    private static final long MOST_CHANGES = 2_000_000;

    private Fuzzing() {}

    private static Path scratch() {
        try {
            Path file = Files.createTempFile("fuzz", ".capture");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void read(CaptureFormat format, byte[] content) {
        read(format, content, ReadOptions.defaults());
    }

    public static void read(CaptureFormat format, byte[] content, ReadOptions options) {
        try {
            CaptureFile file = new CaptureFile(Files.write(FILE, content), options);
            if (format.recognises(file)) {
                Capture capture = format.open(file);
                capture.stream(new Contract(capture.channels().size()));
            }
        } catch (InputException | IOException refused) {
            Objects.requireNonNull(refused);
        }
    }

    /** Holds a reader to what {@link EdgeSink} promises. */
    private static final class Contract implements EdgeSink {
        private final Level[] levels;
        private long latest = Long.MIN_VALUE;
        private long changes;

        Contract(int channels) {
            levels = new Level[channels];
            Arrays.fill(levels, Level.UNKNOWN);
        }

        @Override
        public void change(long time, int channel, Level level) {
            end(time);
            if (levels[channel] == level) {
                throw new IllegalStateException("a level is repeated");
            }
            levels[channel] = level;
            if (++changes > MOST_CHANGES) {
                throw new InputException("enough");
            }
        }

        @Override
        public void end(long time) {
            if (time < latest) {
                throw new IllegalStateException("time went back");
            }
            latest = time;
        }
    }
}
