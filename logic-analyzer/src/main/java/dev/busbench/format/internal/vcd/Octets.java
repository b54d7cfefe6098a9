package dev.busbench.format.internal.vcd;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads text eight bytes at a stroke. They are held in a word, the first in the lowest place. */
final class Octets {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030303030303030L;
    private static final long TOP_BITS = 0x8080808080808080L;

    private Octets() {}

    static long at(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** How many bytes come before the first white space; 8 if there is none. */
    static int beforeSpace(long word) {
        return Long.numberOfTrailingZeros((word - 0x2121212121212121L) & ~word & TOP_BITS) >>> 3;
    }

    /** How many digits the word starts with. */
    static int digits(long word) {
        return Long.numberOfTrailingZeros(others(word)) >>> 3;
    }

    static boolean areDigits(long word) {
        return others(word) == 0;
    }

    /** The top bit marks the first byte that is no digit. Later marks mean nothing, as a carry may have made them. */
    private static long others(long word) {
        long values = word ^ ZEROS;
        return (values | (values + 0x7676767676767676L)) & TOP_BITS;
    }

    /** The number in a word's first digits, of which there are one to eight. */
    static long value(long word, int digits) {
        long values = (word ^ ZEROS) << (Byte.SIZE * (Long.BYTES - digits));
        long pairs = ((values * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
        long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
        return (fours * (1 + (10_000L << 32))) >>> 32;
    }
}
