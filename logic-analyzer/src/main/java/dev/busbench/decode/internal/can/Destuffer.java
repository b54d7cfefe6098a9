package dev.busbench.decode.internal.can;

/** Follows the stuffed part of a frame: where stuff bits belong, how many there were, and the three CRCs. */
final class Destuffer {
    private static final int LONGEST_RUN = 5;

    private int last = BitSampler.RECESSIVE;
    private int run;
    private int stuffBits;
    // Which CRC a frame has is not known before its DLC. The bits above a CRC's width are masked at the end.
    private int crc15;
    private int crc17 = 1 << 16;
    private int crc21 = 1 << 20;

    boolean isStuffBitDue() {
        return run == LONGEST_RUN;
    }

    /** A bit of a field, or a stuff bit if one is due. Only the CRCs of FD frames cover stuff bits. */
    void add(int bit) {
        if (isStuffBitDue()) {
            stuffBits++;
        } else {
            crc15 = shift(crc15, 15, 0x4599, bit);
        }
        addToFdCrcs(bit);
        run = bit == last ? run + 1 : 1;
        last = bit;
    }

    void addToFdCrcs(int bit) {
        crc17 = shift(crc17, 17, 0x1685B, bit);
        crc21 = shift(crc21, 21, 0x102899, bit);
    }

    int crc(int width) {
        int register = width == 15 ? crc15 : width == 17 ? crc17 : crc21;
        return register & ((1 << width) - 1);
    }

    /** As an FD frame sends it: modulo 8 in Gray code, then even parity. */
    int stuffCount() {
        int gray = (stuffBits & 7) ^ (stuffBits & 7) >> 1;
        return gray << 1 | (Integer.bitCount(gray) & 1);
    }

    private static int shift(int register, int width, int polynomial, int bit) {
        return register << 1 ^ (-((register >>> (width - 1) ^ bit) & 1) & polynomial);
    }
}
