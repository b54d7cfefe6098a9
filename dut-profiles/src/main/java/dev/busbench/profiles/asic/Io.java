package dev.busbench.profiles.asic;

import org.apiguardian.api.API;

/**
 * The levels on a peripheral's inputs, or on its outputs.
 *
 * @param digital ten lines, one a bit
 * @param analogue from 0 to 255
 */
public record Io(int digital, int analogue) {
    /** Everything off. */
    public static final Io OFF = new Io(0, 0);

    @API(status = API.Status.INTERNAL)
    public static final int DIGITAL_BITS = 10;

    /** Refuses values that do not fit their fields. */
    public Io {
        if (digital >>> DIGITAL_BITS != 0 || analogue >>> Byte.SIZE != 0) {
            throw new IllegalArgumentException(
                    "digital " + digital + " must be 0 to 1023, and analogue " + analogue + " 0 to 255");
        }
    }

    @Override
    public String toString() {
        return "0x%03X, analogue %d".formatted(digital, analogue);
    }
}
