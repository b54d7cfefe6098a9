package dev.busbench.decode.internal.manchester;

import java.util.ArrayList;
import java.util.List;

/**
 * How frames are coded.
 *
 * @param rate bit cells a second
 * @param oneRises whether a 1 is low and then high, as in IEEE 802.3
 * @param syncHalves a frame opens with this many half cells of the active level, and as many of the idle level; 0, or
 *     3 and up, which data cannot imitate
 * @param idleCells how many idle cells end a frame; at least 2
 */
public record ManchesterFormat(double rate, boolean oneRises, int syncHalves, int idleCells, boolean idlesHigh) {
    boolean hasSync() {
        return syncHalves > 0;
    }

    /** The length of half a cell, in nanoseconds. */
    public double halfTime() {
        return 0.5e9 / rate;
    }

    /** For a transmitter: whether the wire is high in each half cell of a frame, the sync included. */
    public List<Boolean> halves(List<Boolean> bits) {
        List<Boolean> halves = new ArrayList<>();
        for (int i = 0; i < 2 * syncHalves; i++) {
            halves.add((i < syncHalves) != idlesHigh);
        }
        for (boolean bit : bits) {
            halves.add(bit != oneRises);
            halves.add(bit == oneRises);
        }
        return halves;
    }
}
