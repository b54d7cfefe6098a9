package dev.busbench.profiles.internal;

/** Which end of a field goes on the wire first. */
public enum BitOrder {
    MSB,
    LSB;

    /** A field with its first bit on the wire in the top place. Applied twice, it gives the field back. */
    public int toWire(int value, int bits) {
        return this == MSB ? value : Integer.reverse(value) >>> (Integer.SIZE - bits);
    }
}
