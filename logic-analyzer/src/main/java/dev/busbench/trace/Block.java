package dev.busbench.trace;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Successive changes, at least one, in memory or in a file. What a search needs of them is always in memory. */
final class Block {
    /** Of a time's step and a code, at seven bits a byte. */
    private static final int LONGEST_CHANGE = 15;

    final int size;
    final long firstTime;
    final long lastTime;

    /** By channel, the level before the first change. */
    final Level[] before;

    /** By channel, the number of changes. */
    final int[] counts;

    private final @Nullable Content content;
    private final @Nullable Place place;

    /** The changes themselves. The arrays may be longer than the block. */
    static final class Content {
        final long[] times;
        final int[] codes;

        Content(long[] times, int[] codes) {
            this.times = times;
            this.codes = codes;
        }
    }

    private record Place(SpillFile file, long position, int length) {}

    Block(Content content, int size, Level[] before, int[] counts) {
        this.size = size;
        this.firstTime = content.times[0];
        this.lastTime = content.times[size - 1];
        this.before = before;
        this.counts = counts;
        this.content = content;
        this.place = null;
    }

    private Block(Block held, Place place) {
        this.size = held.size;
        this.firstTime = held.firstTime;
        this.lastTime = held.lastTime;
        this.before = held.before;
        this.counts = held.counts;
        this.content = null;
        this.place = place;
    }

    boolean isSpilled() {
        return place != null;
    }

    /** The same changes in a file, where each is its step in time and its code: about three bytes. */
    Block spill(SpillFile file) {
        if (content == null) {
            return this;
        }
        byte[] bytes = new byte[4 * size + LONGEST_CHANGE];
        int length = 0;
        long previous = firstTime;
        for (int i = 0; i < size; i++) {
            if (length + LONGEST_CHANGE > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            }
            length = put(content.codes[i], bytes, put(content.times[i] - previous, bytes, length));
            previous = content.times[i];
        }
        return new Block(this, new Place(file, file.append(bytes, length), length));
    }

    Content load() {
        if (place == null) {
            return Objects.requireNonNull(content);
        }
        byte[] bytes = place.file.read(place.position, place.length);
        Content read = new Content(new long[size], new int[size]);
        long time = firstTime;
        for (int i = 0, at = 0; i < 2 * size; i++) {
            long value = 0;
            int shift = 0;
            for (; bytes[at] < 0; shift += 7) {
                value |= (bytes[at++] & 0x7FL) << shift;
            }
            value |= (long) bytes[at++] << shift;
            if (i % 2 == 0) {
                time += value;
                read.times[i / 2] = time;
            } else {
                read.codes[i / 2] = (int) value;
            }
        }
        return read;
    }

    private static int put(long value, byte[] bytes, int start) {
        int at = start;
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at] = (byte) rest;
        return at + 1;
    }
}
