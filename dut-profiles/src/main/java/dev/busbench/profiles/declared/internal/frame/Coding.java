package dev.busbench.profiles.declared.internal.frame;

import java.math.BigInteger;

/** What a field's bits stand for. Every number is held in a long: a float as its bits, and BCD as its value. */
public enum Coding {
    UNSIGNED,
    SIGNED,
    FLOAT,
    BCD,
    /** Bytes of UTF-8. */
    TEXT;

    /** What a nibble above 9 reads as. */
    static final long NO_BCD = -1;

    BigInteger lowest(int bits) {
        return this == SIGNED ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
    }

    BigInteger highest(int bits) {
        return (this == BCD ? BigInteger.TEN.pow(bits / 4) : BigInteger.ONE.shiftLeft(this == SIGNED ? bits - 1 : bits))
                .subtract(BigInteger.ONE);
    }

    /** The number of these bits. */
    long read(long wire, int bits) {
        if (this == BCD) {
            String digits = Long.toHexString(wire);
            return digits.chars().allMatch(Character::isDigit) ? Long.parseLong(digits) : NO_BCD;
        }
        if (this == FLOAT) {
            // The two zeros are one value.
            return wire == 1L << (bits - 1) ? 0 : wire;
        }
        return this == SIGNED ? wire << (Long.SIZE - bits) >> (Long.SIZE - bits) : wire;
    }

    long write(long raw) {
        return this == BCD ? Long.parseUnsignedLong(Long.toString(raw), 16) : raw;
    }

    /** A float of 32 bits is taken by its shortest decimal, so that 0.1 is within a limit of 0.1. */
    static double ofFloat(long raw, int bits) {
        return bits == Long.SIZE
                ? Double.longBitsToDouble(raw)
                : Double.parseDouble(Float.toString(Float.intBitsToFloat((int) raw)));
    }

    static long toFloat(double value, int bits) {
        return bits == Long.SIZE
                ? Double.doubleToLongBits(value + 0.0)
                : Integer.toUnsignedLong(Float.floatToIntBits((float) value + 0f));
    }
}
