package dev.busbench.format.internal.archive;

import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A series of entries as one stream. Each entry's size and CRC are checked at its end. */
public final class Chunks implements AutoCloseable {
    /** An entry that is this long, and packed this well, is mostly idle stretches. */
    private static final int LONG = 1 << 16;

    private static final int IDLE_RATIO = 200;

    private final Archive archive;
    private final List<Entry> series;
    private final int unit;
    private final CRC32 crc = new CRC32();
    private @Nullable Unpacker unpacker;
    private byte[] window = new byte[0];
    private int index;
    private long left;

    Chunks(Archive archive, List<Entry> series, int unit) {
        this.archive = archive;
        this.series = series;
        this.unit = unit;
    }

    /** The bytes in the whole stream. */
    public long size() {
        return Archive.size(series);
    }

    /** Reads at least one byte, or returns -1 at the end. */
    public int read(byte[] into, int offset, int length) {
        try {
            for (; index < series.size(); index++) {
                Unpacker current = unpacker == null ? begin(series.get(index)) : unpacker;
                int count = current.read(into, offset, length);
                if (count >= 0) {
                    crc.update(into, offset, count);
                    consume(count);
                    return count;
                }
                close();
                if (left != 0 || crc.getValue() != series.get(index).crc()) {
                    throw new ZipException("the data is corrupt (its " + (left == 0 ? "CRC" : "size") + " is wrong)");
                }
            }
            return -1;
        } catch (IOException e) {
            throw archive.corrupt(series.get(index), e);
        }
    }

    /** Reads bytes that {@link #size} has promised. */
    public void readFully(byte[] into, int offset, int length) {
        for (int done = 0; done < length; ) {
            int count = read(into, offset + done, length - done);
            if (count < 0) {
                throw new IllegalStateException("read past the end of " + series);
            }
            done += count;
        }
    }

    /** Passes over whole samples that are known to repeat the last one, and counts their bytes. It may miss some. */
    public long skipRepeats() {
        long count = unpacker == null ? 0 : unpacker.skipRepeats(crc);
        if (count > 0) {
            consume(count);
        }
        return count;
    }

    /** Reads the rest, so that the last CRC is checked too. */
    public void finish() {
        byte[] rest = new byte[1 << 12];
        while (read(rest, 0, rest.length) >= 0) {
            skipRepeats();
        }
    }

    private Unpacker begin(Entry entry) throws IOException {
        crc.reset();
        left = entry.size();
        Packed packed = archive.packed(entry);
        if (entry.method() == Entry.STORED) {
            unpacker = packed;
        } else if (entry.method() == Entry.DEFLATED && entry.size() >= Math.max(LONG, entry.packed() * IDLE_RATIO)) {
            window = window.length == 0 ? new byte[RunInflater.WINDOW] : window;
            unpacker = new RunInflater(packed, unit, window);
        } else if (entry.method() == Entry.DEFLATED) {
            unpacker = new ZlibInflater(packed);
        } else {
            throw new ZipException("zip method " + entry.method() + " cannot be read, only deflate and store");
        }
        return unpacker;
    }

    private void consume(long count) {
        left -= count;
        if (left < 0) {
            throw archive.corrupt(series.get(index), new ZipException("the data is corrupt (its size is wrong)"));
        }
        archive.advance(count);
    }

    @Override
    public void close() {
        if (unpacker != null) {
            unpacker.close();
            unpacker = null;
        }
    }
}
