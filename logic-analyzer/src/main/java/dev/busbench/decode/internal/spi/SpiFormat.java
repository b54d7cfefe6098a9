package dev.busbench.decode.internal.spi;

import dev.busbench.decode.internal.ShiftOrder;

/**
 * How words are clocked.
 *
 * @param cpol whether the clock idles high
 * @param cpha whether data is sampled on the second edge of each clock pulse
 */
public record SpiFormat(boolean cpol, boolean cpha, int bits, ShiftOrder order) {
    /** Mode 0, in bytes, most significant bit first. */
    public static final SpiFormat MODE_0 = new SpiFormat(false, false, 8, ShiftOrder.MSB);

    /** Bytes in one of the four modes, most significant bit first. */
    public static SpiFormat ofMode(int mode) {
        return new SpiFormat(mode >= 2, mode % 2 == 1, Byte.SIZE, ShiftOrder.MSB);
    }

    /** Whether data is sampled on the edge that takes the clock to this level. Data changes on the other. */
    public boolean samplesAt(boolean clockHigh) {
        return clockHigh == (cpol == cpha);
    }
}
