package dev.busbench.profiles.declared.internal.dbc;

/**
 * Where a signal lies in a frame's data.
 *
 * @param start the least significant bit in Intel order, the most significant in Motorola order; bit 0 is the lowest of byte 0
 */
public record SignalBits(int start, int size, boolean isIntel) {
    /** The place of the bit of this weight. */
    private int place(int weight) {
        return isIntel ? start + weight : ((start ^ 7) + size - 1 - weight) ^ 7;
    }

    /** Whether so many bytes hold it. */
    public boolean fits(int bytes) {
        return Math.max(place(0), place(size - 1)) < bytes * Byte.SIZE;
    }

    /** All of its bits set. */
    public long mask() {
        return -1L >>> (Long.SIZE - size);
    }

    public long read(byte[] data) {
        long raw = 0;
        for (int weight = 0; weight < size; weight++) {
            int place = place(weight);
            raw |= (long) ((data[place / 8] >> (place % 8)) & 1) << weight;
        }
        return raw;
    }

    public void write(byte[] data, long raw) {
        for (int weight = 0; weight < size; weight++) {
            int place = place(weight);
            data[place / 8] =
                    (byte) ((data[place / 8] & ~(1 << (place % 8))) | (((raw >>> weight) & 1) << (place % 8)));
        }
    }
}
