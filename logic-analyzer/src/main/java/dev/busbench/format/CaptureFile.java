package dev.busbench.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.internal.TextInput;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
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
    private final ReadOptions options;

    public CaptureFile(Path path, ReadOptions options) {
        this.path = path;
        this.options = options;
    }

    /** What the user said about the file, and where notes and progress go. */
    public ReadOptions options() {
        return options;
    }

    /** Where the file is. */
    public Path path() {
        return path;
    }

    /** Opens the content. Reading it reports progress. */
    public InputStream openBytes() throws IOException {
        BufferedInputStream in = new BufferedInputStream(new ProgressStream(path, options.progress()), BUFFER);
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

    /** The start of the content, which is enough to recognise a binary format by. Empty for a folder. */
    public byte[] headBytes() throws IOException {
        if (Files.isDirectory(path)) {
            return new byte[0];
        }
        try (InputStream in = openBytes()) {
            return in.readNBytes(HEAD);
        }
    }

    /** The start of the text, which is enough to recognise a format by. */
    public String head() throws IOException {
        try (InputStream in = TextInput.asUtf8(new ByteArrayInputStream(headBytes()))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
