package dev.busbench.format.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.Names;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipException;

/** Reads a zip archive's list of entries. The JDK's reader hides where the packed bytes are, which {@link RunInflater} needs. */
final class Directory {
    private static final int MAX_BYTES = 32 << 20;
    private static final int END = 0x06054b50;
    private static final int END_SIZE = 22;
    private static final int LOCATOR_64 = 0x07064b50;
    private static final int LOCATOR_SIZE = 20;
    private static final int RECORD = 0x02014b50;
    private static final int RECORD_SIZE = 46;
    private static final int LOCAL = 0x04034b50;
    private static final int LOCAL_SIZE = 30;
    private static final long WIDE = 0xffffffffL;

    private Directory() {}

    static Map<String, Entry> read(FileChannel zip) throws IOException {
        long length = zip.size();
        int tailSize = (int) Math.min(length, LOCATOR_SIZE + END_SIZE + 0xffff);
        ByteBuffer tail = bytes(zip, length - tailSize, tailSize);
        int end = tailSize - END_SIZE;
        while (end >= 0 && tail.getInt(end) != END) {
            end--;
        }
        if (end < 0) {
            throw new ZipException("the file is cut short at byte " + length + ", before the zip directory's end");
        }
        long count = tail.getChar(end + 10);
        long size = tail.getInt(end + 12) & WIDE;
        long start = tail.getInt(end + 16) & WIDE;
        if (end >= LOCATOR_SIZE && tail.getInt(end - LOCATOR_SIZE) == LOCATOR_64) {
            ByteBuffer wide = bytes(zip, tail.getLong(end - LOCATOR_SIZE + 8), 56);
            count = wide.getLong(32);
            size = wide.getLong(40);
            start = wide.getLong(48);
        }
        if (size < 0 || size > MAX_BYTES) {
            throw new ZipException("the zip directory at byte " + start + " is over the limit of 32 MiB");
        }
        Map<String, Entry> entries = entries(bytes(zip, start, (int) size), start);
        // Some writers let the count wrap at 16 bits.
        if ((char) entries.size() != (char) count) {
            throw corrupt(start);
        }
        return entries;
    }

    /** Where an entry's packed bytes begin. */
    static long dataStart(FileChannel zip, Entry entry) throws IOException {
        ByteBuffer local = bytes(zip, entry.offset(), LOCAL_SIZE);
        if (local.getInt(0) != LOCAL) {
            throw new ZipException("its header at byte " + entry.offset() + " is corrupt");
        }
        return entry.offset() + LOCAL_SIZE + local.getChar(26) + local.getChar(28);
    }

    private static Map<String, Entry> entries(ByteBuffer list, long start) throws IOException {
        Map<String, Entry> entries = new HashMap<>();
        for (int at = 0; at < list.limit(); ) {
            if (list.limit() - at < RECORD_SIZE || list.getInt(at) != RECORD) {
                throw corrupt(start + at);
            }
            int extra = at + RECORD_SIZE + list.getChar(at + 28);
            int comment = extra + list.getChar(at + 30);
            if (comment > list.limit()) {
                throw corrupt(start + at);
            }
            long[] fields = {list.getInt(at + 24) & WIDE, list.getInt(at + 20) & WIDE, list.getInt(at + 42) & WIDE};
            widen(fields, list, extra, comment);
            byte[] nameBytes = new byte[list.getChar(at + 28)];
            list.get(at + RECORD_SIZE, nameBytes);
            String name = new String(nameBytes, UTF_8).replace('\\', '/');
            if ((list.get(at + 8) & 1) != 0) {
                throw new ZipException(Names.quote(name) + " is encrypted");
            }
            Entry entry = new Entry(
                    name, list.getChar(at + 10), list.getInt(at + 16) & WIDE, fields[1], fields[0], fields[2]);
            if ((fields[0] | fields[1] | fields[2]) < 0
                    || fields[1] > start
                    || fields[2] > start
                    || entries.put(name, entry) != null) {
                throw corrupt(start + at);
            }
            at = comment + list.getChar(at + 32);
        }
        return entries;
    }

    /** Zip64 keeps the fields that overflow 32 bits in an extra block, in the same order. */
    private static void widen(long[] fields, ByteBuffer list, int from, int to) {
        for (int block = from; block + 4 <= to; block += 4 + list.getChar(block + 2)) {
            int next = block + 4;
            for (int i = 0; i < fields.length && list.getChar(block) == 1; i++) {
                if (fields[i] == WIDE && next + 8 <= to) {
                    fields[i] = list.getLong(next);
                    next += 8;
                }
            }
        }
    }

    private static ByteBuffer bytes(FileChannel zip, long start, int count) throws IOException {
        if (start < 0 || start > zip.size() - count) {
            throw new ZipException("the zip directory points to byte " + start + ", outside the file");
        }
        ByteBuffer buffer = ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
        while (buffer.hasRemaining()) {
            if (zip.read(buffer, start + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
        return buffer;
    }

    private static ZipException corrupt(long at) {
        return new ZipException("the zip directory is corrupt at byte " + at);
    }
}
