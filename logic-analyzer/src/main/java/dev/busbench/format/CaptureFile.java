package dev.busbench.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.internal.TextInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** A capture on disk. Its streams undo gzip, and its text is UTF-8 whatever the file's own encoding. */
public final class CaptureFile {
    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 1 << 16;

    private final Path path;

    public CaptureFile(Path path) {
        this.path = path;
    }

    /** Where the file is. */
    public Path path() {
        return path;
    }

    /** Opens the content. */
    public InputStream openBytes() throws IOException {
        BufferedInputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        try {
            in.mark(2);
            boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Opens the content as UTF-8 with no byte-order mark. */
    public InputStream openText() throws IOException {
        return TextInput.asUtf8(openBytes());
    }

    /** The start of the text, which is enough to recognise a format by. */
    public String head() throws IOException {
        try (InputStream in = openText()) {
            return new String(in.readNBytes(HEAD), UTF_8);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
