package dev.busbench.format.internal.saleae;

import dev.busbench.input.InputException;
import dev.busbench.trace.Nanos;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Little-endian numbers from a stream, with errors that name the byte. */
final class LittleEndianInput {
    private static final double MAX_SECONDS = 4e9;

    private final ByteBuffer buffer =
            ByteBuffer.allocate(1 << 13).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private final Path path;
    private final InputStream in;
    /** Where the field that was read last begins, and where the next does. */
    private long field;

    private long position;

    LittleEndianInput(Path path, InputStream in) {
        this.path = path;
        this.in = in;
    }

    int int32() throws IOException {
        return next(Integer.BYTES).getInt();
    }

    long int64() throws IOException {
        return next(Long.BYTES).getLong();
    }

    float float32() throws IOException {
        return next(Float.BYTES).getFloat();
    }

    double float64() throws IOException {
        return next(Double.BYTES).getDouble();
    }

    /** A time in seconds, as nanoseconds. */
    long time() throws IOException {
        double seconds = float64();
        if (Double.isNaN(seconds) || Math.abs(seconds) > MAX_SECONDS) {
            throw error(seconds + " s is not a time");
        }
        return Nanos.seconds(seconds);
    }

    /** A number of things that follow. */
    long count() throws IOException {
        long count = int64();
        if (count < 0 || count > Long.MAX_VALUE / 16) {
            throw error(Long.toUnsignedString(count) + " is too large a count");
        }
        return count;
    }

    void skip(long bytes) throws IOException {
        int buffered = (int) Math.min(bytes, buffer.remaining());
        buffer.position(buffer.position() + buffered);
        try {
            for (long left = bytes - buffered; left > 0; left -= Integer.MAX_VALUE) {
                in.skipNBytes(Math.min(left, Integer.MAX_VALUE));
            }
        } catch (EOFException | ZipException e) {
            throw new InputException(
                    path + ": byte " + position + ": the file is cut short within the " + bytes
                            + " bytes that begin here",
                    e);
        }
        position += bytes;
    }

    void expectEnd() throws IOException {
        field = position;
        if (holds(1)) {
            throw error("there is more than the header counts");
        }
    }

    /** An error in the field that was read last. */
    InputException error(String cause) {
        return new InputException(path + ": byte " + field + ": " + cause);
    }

    private ByteBuffer next(int size) throws IOException {
        field = position;
        if (!holds(size)) {
            throw error("the file is cut short");
        }
        position += size;
        return buffer;
    }

    private boolean holds(int size) throws IOException {
        if (buffer.remaining() < size) {
            buffer.compact();
            try {
                int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
                buffer.position(buffer.position() + count).flip();
            } catch (EOFException | ZipException e) {
                throw error("the gzip stream is cut short or corrupt after this");
            }
        }
        return buffer.remaining() >= size;
    }
}
