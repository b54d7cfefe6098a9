package dev.busbench.decode.internal.manchester;

import dev.busbench.decode.internal.manchester.ManchesterFrame.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The half cells of the frame being read, and how they pair up into cells. */
final class HalfCells {
    private static final int ACTIVE = 1;
    private static final int STRAY_EDGE = 2;

    private final ManchesterFormat format;
    /** Half {@code i} lies between bounds {@code i} and {@code i + 1}. */
    private long[] bounds = new long[128];

    private byte[] flags = new byte[bounds.length];
    private int size;
    /** How many pairs have no edge between their halves, if pairs start at even and at odd positions. */
    private final int[] misfits = new int[2];

    private final int syncHalves;
    private final boolean continues;
    private boolean stray;

    /** A piece that {@code continues} a long frame has no sync, and starts with a whole cell. */
    HalfCells(ManchesterFormat format, boolean continues) {
        this.format = format;
        syncHalves = continues ? 0 : 2 * format.syncHalves();
        this.continues = continues;
    }

    boolean continues() {
        return continues;
    }

    void add(long start, long end, boolean active) {
        if (size > 0 && ((flags[size - 1] & ACTIVE) != 0) == active) {
            misfits[(size - 1) & 1]++;
        }
        if (size + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
            flags = Arrays.copyOf(flags, bounds.length);
        }
        flags[size] = (byte) ((active ? ACTIVE : 0) | (stray ? STRAY_EDGE : 0));
        bounds[size] = start;
        bounds[++size] = end;
        stray = false;
    }

    /** An edge came in the next half, where none belongs. */
    void addStrayEdge() {
        stray = true;
    }

    int size() {
        return size;
    }

    /** How many idle halves would complete the sync or the cell that is open. */
    int missing() {
        return size < syncHalves ? syncHalves - size : (size + hiddenHalves()) % 2;
    }

    boolean hasSync() {
        for (int i = 0; i < syncHalves; i++) {
            if (i >= size || flags[i] != (i < syncHalves / 2 ? ACTIVE : 0)) {
                return false;
            }
        }
        return syncHalves > 0;
    }

    boolean lacksSync() {
        return syncHalves > 0 && !hasSync();
    }

    long start() {
        return bounds[0] - hiddenHalves() * (bounds[1] - bounds[0]);
    }

    long end() {
        return bounds[size];
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>(size / 2);
        for (int i = syncHalves - hiddenHalves(); i + 1 < size; i += 2) {
            int first = i < 0 ? 0 : flags[i];
            int second = flags[i + 1];
            boolean endsHigh = ((second & ACTIVE) != 0) != format.idlesHigh();
            boolean valid = first != second && ((first | second) & STRAY_EDGE) == 0;
            cells.add(new Cell(i < 0 ? start() : bounds[i], bounds[i + 2], endsHigh == format.oneRises(), valid));
        }
        return cells;
    }

    /** With no sync, the first half of the first cell may have the idle level, which only the later pairs reveal. */
    private int hiddenHalves() {
        return !format.hasSync() && !continues && misfits[1] < misfits[0] ? 1 : 0;
    }
}
