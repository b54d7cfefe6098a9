package dev.busbench.decode.internal.manchester;

import java.util.ArrayList;
import java.util.List;

/**
 * How frames are coded.
 *
 * @param rate bit cells a second
 * @param oneRises whether a 1 is low and then high, as in IEEE 802.3
 * @param hasSync whether a frame opens with 1.5 cells of the active level and 1.5 of the idle level
 */
public record ManchesterFormat(double rate, boolean oneRises, boolean hasSync, boolean idlesHigh) {
    static final int SYNC_HALVES = 6;

    /** The length of half a cell, in nanoseconds. */
    public double halfTime() {
        return 0.5e9 / rate;
    }

    /** For a transmitter: whether the wire is high in each half cell of a frame, the sync included. */
    public List<Boolean> halves(List<Boolean> bits) {
        List<Boolean> halves = new ArrayList<>();
        for (int i = 0; hasSync && i < SYNC_HALVES; i++) {
            halves.add((i < SYNC_HALVES / 2) != idlesHigh);
        }
        for (boolean bit : bits) {
            halves.add(bit != oneRises);
            halves.add(bit == oneRises);
        }
        return halves;
    }
}
