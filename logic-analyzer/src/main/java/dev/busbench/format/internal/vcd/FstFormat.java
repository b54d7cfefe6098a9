package dev.busbench.format.internal.vcd;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.CaptureFormat;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;

/** GTKWave's FST, which its {@code fst2vcd} turns into a dump as it is read. */
public final class FstFormat implements CaptureFormat {
    private static final String CONVERTER = "fst2vcd";
    private static final long HEADER_LENGTH = 329;
    /** A file that is packed as a whole has this type, two lengths, and then a gzip stream. */
    private static final byte PACKED = (byte) 0xfe;

    private static final int PACKED_AT = 1 + 2 * Long.BYTES;
    private static final int GZIP = 0x1f8b;

    @Override
    public String name() {
        return "FST";
    }

    @Override
    public boolean recognises(CaptureFile file) throws IOException {
        ByteBuffer head = ByteBuffer.wrap(file.headBytes());
        return head.limit() >= PACKED_AT + Character.BYTES
                && (head.get(0) == PACKED
                        ? head.getChar(PACKED_AT) == GZIP
                        : head.get(0) == 0 && head.getLong(1) == HEADER_LENGTH);
    }

    @Override
    public boolean choosesSignals() {
        return true;
    }

    @Override
    public Capture open(CaptureFile file) throws IOException {
        try (InputStream raw = Files.newInputStream(file.path())) {
            if (ByteBuffer.wrap(raw.readNBytes(Character.BYTES)).getChar() == GZIP) {
                throw new InputException(file + ": this is a gzipped FST file; gunzip it first");
            }
        }
        return new VcdCapture(file + " (as VCD)", () -> new Converted(file, start(file)), file.options());
    }

    private static Process start(CaptureFile file) {
        try {
            return new ProcessBuilder(
                            CONVERTER, "-f", file.path().toAbsolutePath().toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new InputException(
                    file + ": this is an FST file, and reading it needs " + CONVERTER
                            + " on the PATH; install the package gtkwave",
                    e);
        }
    }

    /** The converter's output. Its end is an error if the converter failed, and closing it stops the converter. */
    private static final class Converted extends FilterInputStream {
        private final CaptureFile file;
        private final Process process;

        Converted(CaptureFile file, Process process) {
            super(process.getInputStream());
            this.file = file;
            this.process = process;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            try {
                if (count < 0 && process.waitFor() != 0) {
                    throw new InputException(file + ": " + CONVERTER + " exited with " + process.exitValue()
                            + "; the FST file is cut short or corrupt");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            process.destroyForcibly();
            super.close();
        }
    }
}
