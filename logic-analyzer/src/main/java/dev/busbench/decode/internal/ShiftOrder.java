package dev.busbench.decode.internal;

/** Which end of a word is sent first. */
public enum ShiftOrder {
    MSB,
    LSB;

    /** A word with its first bit on the wire in the top place. Applied twice, it gives the word back. */
    public int toWire(int word, int bits) {
        return this == MSB ? word : Integer.reverse(word) >>> (Integer.SIZE - bits);
    }

    /** The word with one more bit, after the {@code count} that it has. */
    public long append(long word, int count, boolean bit) {
        long one = bit ? 1 : 0;
        return this == MSB ? word << 1 | one : word | one << count;
    }

    /** The bit that is sent at {@code index}, of a word of {@code bits}. */
    public boolean bit(long word, int bits, int index) {
        return (word >>> (this == MSB ? bits - 1 - index : index) & 1) != 0;
    }
}
