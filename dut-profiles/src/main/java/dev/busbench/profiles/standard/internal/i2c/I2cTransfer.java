package dev.busbench.profiles.standard.internal.i2c;

import dev.busbench.output.internal.Plural;
import dev.busbench.rule.Side;

/** The bits of one I2C transfer so far, and so who sends the next. */
final class I2cTransfer {
    private static final int PULSES_PER_BYTE = 9;

    final long start;
    /** Since the last start. */
    private long bits;

    private long bytes;
    private int address;
    private int firstAddress = -1;
    private boolean isRefused;
    private boolean hasClock;

    I2cTransfer(long start) {
        this.start = start;
    }

    void restart() {
        bits = 0;
        address = 0;
        isRefused = false;
    }

    void clocked() {
        hasClock = true;
    }

    boolean hasNoClock() {
        return !hasClock;
    }

    void add(boolean high) {
        if (bits < Byte.SIZE) {
            address = address << 1 | (high ? 1 : 0);
        } else if (bitsIntoByte() == Byte.SIZE) {
            firstAddress = firstAddress < 0 ? address >>> 1 : firstAddress;
            bytes += bits > Byte.SIZE ? 1 : 0;
            isRefused = high;
        }
        bits++;
    }

    int bitsIntoByte() {
        return (int) (bits % PULSES_PER_BYTE);
    }

    /** Whether a start or a stop may come now. */
    boolean isBetweenBytes() {
        return bits > 0 && bitsIntoByte() == 0;
    }

    boolean isEmpty() {
        return bits == 0;
    }

    /** Who drives the next bit. */
    Side sender() {
        boolean isRead = bits >= PULSES_PER_BYTE && (address & 1) != 0 && !isRefused;
        return isRead == (bitsIntoByte() == Byte.SIZE) ? Side.MASTER : Side.SLAVES;
    }

    String address() {
        return firstAddress < 0 ? "address byte" : "address 0x%02X".formatted(firstAddress);
    }

    String describe() {
        return firstAddress < 0 ? "no address" : address() + ", " + Plural.of(bytes, "byte");
    }
}
