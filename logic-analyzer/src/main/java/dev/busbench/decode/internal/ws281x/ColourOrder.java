package dev.busbench.decode.internal.ws281x;

/** The order in which an LED takes its colours, a byte each. */
public enum ColourOrder {
    GRB,
    RGB,
    BRG,
    RBG,
    GBR,
    BGR,
    GRBW,
    RGBW;

    public int bits() {
        return name().length() * Byte.SIZE;
    }

    /** The bytes of the wire as RRGGBB, or RRGGBBWW. */
    long toRgb(long wire) {
        long colour = 0;
        for (int i = 0; i < name().length(); i++) {
            int place = name().indexOf("RGBW".charAt(i));
            colour = colour << Byte.SIZE | (wire >>> (bits() - Byte.SIZE * (place + 1)) & 0xFF);
        }
        return colour;
    }
}
