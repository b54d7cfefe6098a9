package dev.busbench.format.internal.archive;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** An entry's bytes as they are in the archive. As an {@link Unpacker}, it serves entries that are stored. */
final class Packed implements Unpacker {
    private final FileChannel zip;
    private final long end;
    private long position;

    Packed(FileChannel zip, long start, long size) {
        this.zip = zip;
        this.position = start;
        this.end = start + size;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (position == end) {
            return -1;
        }
        int count = zip.read(ByteBuffer.wrap(into, offset, (int) Math.min(length, end - position)), position);
        if (count < 0) {
            throw new EOFException();
        }
        position += count;
        return count;
    }
}
