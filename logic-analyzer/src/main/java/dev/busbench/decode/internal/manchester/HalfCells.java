package dev.busbench.decode.internal.manchester;

import dev.busbench.decode.internal.manchester.ManchesterFrame.Cell;
import java.util.ArrayList;
import java.util.List;

/** The half cells of the frame being read, and how they pair up into cells. */
final class HalfCells {
    private final ManchesterFormat format;
    private final List<Half> halves = new ArrayList<>();
    /** How many pairs have no edge between their halves, if pairs start at even and at odd positions. */
    private final int[] misfits = new int[2];

    private final int syncHalves;
    private final boolean continues;
    private boolean stray;

    private record Half(long start, long end, boolean isActive, boolean hasStrayEdge) {}

    /** A piece that {@code continues} a long frame has no sync, and starts with a whole cell. */
    HalfCells(ManchesterFormat format, boolean continues) {
        this.format = format;
        syncHalves = format.hasSync() && !continues ? ManchesterFormat.SYNC_HALVES : 0;
        this.continues = continues;
    }

    boolean continues() {
        return continues;
    }

    void add(long start, long end, boolean active) {
        int last = halves.size() - 1;
        if (last >= 0 && halves.get(last).isActive() == active) {
            misfits[last % 2]++;
        }
        halves.add(new Half(start, end, active, stray));
        stray = false;
    }

    /** An edge came in the next half, where none belongs. */
    void addStrayEdge() {
        stray = true;
    }

    int size() {
        return halves.size();
    }

    /** How many idle halves would complete the sync or the cell that is open. */
    int missing() {
        return size() < syncHalves ? syncHalves - size() : (size() + hiddenHalves()) % 2;
    }

    boolean hasSync() {
        for (int i = 0; i < syncHalves; i++) {
            if (i >= size()
                    || halves.get(i).isActive() != (i < syncHalves / 2)
                    || halves.get(i).hasStrayEdge()) {
                return false;
            }
        }
        return syncHalves > 0;
    }

    boolean lacksSync() {
        return syncHalves > 0 && !hasSync();
    }

    long start() {
        Half first = halves.get(0);
        return first.start() - hiddenHalves() * (first.end() - first.start());
    }

    long end() {
        return halves.get(size() - 1).end();
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (int i = syncHalves - hiddenHalves(); i + 1 < size(); i += 2) {
            Half second = halves.get(i + 1);
            Half first = i < 0 ? new Half(start(), second.start(), false, false) : halves.get(i);
            boolean endsHigh = second.isActive() != format.idlesHigh();
            boolean valid = first.isActive() != second.isActive() && !first.hasStrayEdge() && !second.hasStrayEdge();
            cells.add(new Cell(first.start(), second.end(), endsHigh == format.oneRises(), valid));
        }
        return cells;
    }

    /** With no sync, the first half of the first cell may have the idle level, which only the later pairs reveal. */
    private int hiddenHalves() {
        return !format.hasSync() && !continues && misfits[1] < misfits[0] ? 1 : 0;
    }
}
