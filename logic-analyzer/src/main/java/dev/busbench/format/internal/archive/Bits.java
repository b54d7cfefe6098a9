package dev.busbench.format.internal.archive;

import java.io.EOFException;
import java.io.IOException;

/** Packed bytes as bits, least significant first. */
final class Bits {
    /** How many bits {@link #peek} gives, unless the data ends sooner. */
    static final int AHEAD = 56;

    private final Unpacker source;
    private final byte[] input = new byte[1 << 13];
    private int position;
    private int limit;
    private long ahead;
    private int count;

    Bits(Unpacker source) {
        this.source = source;
    }

    /** The next bits, with zeros after the end. */
    long peek() throws IOException {
        while (count < AHEAD && (position < limit || load())) {
            ahead |= (input[position++] & 0xffL) << count;
            count += 8;
        }
        return ahead;
    }

    /** Passes over bits that {@link #peek} gave. */
    void drop(int length) throws EOFException {
        if (length > count) {
            throw new EOFException();
        }
        ahead >>>= length;
        count -= length;
    }

    int take(int length) throws IOException {
        int value = (int) low(peek(), length);
        drop(length);
        return value;
    }

    void alignToByte() throws EOFException {
        drop(count % 8);
    }

    /** Passes over all the copies of a code that come next, and counts them. */
    long dropAll(long code, int length) throws IOException {
        int copies = AHEAD / length;
        long many = 0;
        for (int i = 0; i < copies; i++) {
            many = many << length | code;
        }
        long dropped = 0;
        while (dropIf(many, copies * length)) {
            dropped += copies;
        }
        while (dropIf(code, length)) {
            dropped++;
        }
        return dropped;
    }

    private boolean dropIf(long code, int length) throws IOException {
        if (low(peek(), length) != code || length > count) {
            return false;
        }
        drop(length);
        return true;
    }

    static long low(long bits, int length) {
        return bits & ((1L << length) - 1);
    }

    private boolean load() throws IOException {
        position = 0;
        limit = source.read(input, 0, input.length);
        return limit > 0;
    }
}
