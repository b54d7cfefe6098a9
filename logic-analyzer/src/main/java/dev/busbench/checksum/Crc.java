package dev.busbench.checksum;

/**
 * A CRC of up to 64 bits, by the usual catalogue parameters.
 *
 * @param polynomial without its top bit, most significant bit first
 */
public record Crc(int width, long polynomial, long init, boolean reflectIn, boolean reflectOut, long xorOut) {

    /** A CRC with no reflection and no final XOR. */
    public static Crc plain(int width, long polynomial, long init) {
        return new Crc(width, polynomial, init, false, false, 0);
    }

    /** The CRC of bytes, each given as an int. */
    public long of(int... bytes) {
        long register = init;
        for (int value : bytes) {
            register = shiftIn(register, reflectIn ? Integer.reverse(value) >>> 24 : value, Byte.SIZE);
        }
        return finish(register);
    }

    /** The CRC of the low {@code count} bits of a number, most significant first. */
    public long ofBits(long bits, int count) {
        return finish(shiftIn(init, bits, count));
    }

    private long shiftIn(long start, long bits, int count) {
        long register = start;
        for (int bit = count - 1; bit >= 0; bit--) {
            boolean feedback = ((register >>> (width - 1) ^ bits >>> bit) & 1) != 0;
            register = register << 1 ^ (feedback ? polynomial : 0);
        }
        return register;
    }

    private long finish(long register) {
        long ordered = reflectOut ? Long.reverse(register) >>> (Long.SIZE - width) : register;
        return (ordered ^ xorOut) & -1L >>> (Long.SIZE - width);
    }
}
