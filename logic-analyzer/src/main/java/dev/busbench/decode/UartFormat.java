package dev.busbench.decode;

/**
 * How characters are framed. Data goes least significant bit first.
 *
 * @param stop the length of the stop bit, in bits
 * @param invert whether the line idles low
 */
public record UartFormat(double baud, int bits, Parity parity, double stop, boolean invert) {

    /** The bit after the data. */
    public enum Parity {
        NONE,
        EVEN,
        ODD,
        MARK,
        SPACE;

        /** The parity bit of a value. */
        public boolean of(int value) {
            return switch (this) {
                case EVEN -> Integer.bitCount(value) % 2 == 1;
                case ODD -> Integer.bitCount(value) % 2 == 0;
                case NONE, MARK -> true;
                case SPACE -> false;
            };
        }
    }

    /** No parity, one stop bit, idle high. */
    public static UartFormat of(double baud, int bits) {
        return new UartFormat(baud, bits, Parity.NONE, 1, false);
    }

    /** This format at another rate. */
    public UartFormat withBaud(double other) {
        return new UartFormat(other, bits, parity, stop, invert);
    }

    /** The length of a bit, in nanoseconds. */
    public double bitTime() {
        return 1e9 / baud;
    }

    /** The position of the stop bit, where the start bit is 0. */
    public int stopIndex() {
        return 1 + bits + (parity == Parity.NONE ? 0 : 1);
    }

    /** How long after a character's start the bit at {@code index} starts, in nanoseconds. */
    public long offset(int index) {
        return Math.round(index * bitTime());
    }

    /** The length of a whole character, in nanoseconds. */
    public long characterTime() {
        return Math.round((stopIndex() + stop) * bitTime());
    }

    /** Whether the wire is high during the bit at {@code index} of a character, from 0 to {@link #stopIndex}. */
    public boolean isHigh(int value, int index) {
        boolean mark;
        if (index <= bits) {
            mark = index > 0 && (value >>> (index - 1) & 1) != 0;
        } else {
            mark = index >= stopIndex() || parity.of(value & ((1 << bits) - 1));
        }
        return mark != invert;
    }
}
