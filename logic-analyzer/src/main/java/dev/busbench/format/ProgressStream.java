package dev.busbench.format;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** A file's bytes, which reports the share that has been read. */
final class ProgressStream extends FilterInputStream {
    private final DoubleConsumer progress;
    private final double size;
    private long read;

    ProgressStream(Path path, DoubleConsumer progress) throws IOException {
        super(Files.newInputStream(path));
        this.progress = progress;
        this.size = Math.max(1, path.toFile().length());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        read += Math.max(0, count);
        progress.accept(Math.min(1, read / size));
        return count;
    }
}
