package dev.busbench.decode.internal.manchester;

import dev.busbench.decode.internal.ShiftOrder;
import java.util.List;
import java.util.Set;

/**
 * What came between two idle stretches.
 *
 * @param end the end of its last cell
 * @param cells the cells after the sync
 * @param span the time from its first edge to its last, over which the rate is measured
 * @param spanHalves how many half cells that time holds
 */
public record ManchesterFrame(long start, long end, List<Cell> cells, Set<Mark> marks, long span, int spanHalves) {

    /**
     * One bit.
     *
     * @param isValid whether it has its edge in the middle, and no stray one
     */
    public record Cell(long start, long end, boolean bit, boolean isValid) {}

    /** What sets a frame apart from a whole and sound one. */
    public enum Mark {
        /** It does not open with the sync that the format asks for. */
        BAD_SYNC,
        /** Some cell is not valid. */
        BAD_CELL,
        /** The recording began, or came back from a gap, too late to show that the frame starts here. */
        CUT_START,
        /** A gap or the end of the recording came before the line had gone idle. */
        CUT_END,
        /** It is too long to keep whole, and goes on in the next frame. */
        CONTINUES
    }

    /** Whether the recording shows only a part of it, so that it cannot be judged. */
    public boolean isCut() {
        return marks.contains(Mark.CUT_START) || marks.contains(Mark.CUT_END);
    }

    /** Whether its sync and all its cells are well formed. */
    public boolean isWellCoded() {
        return !marks.contains(Mark.BAD_SYNC) && !marks.contains(Mark.BAD_CELL);
    }

    /** A field of up to 64 bits, most significant bit first. */
    public long field(int from, int bits) {
        long value = 0;
        for (int i = 0; i < bits; i++) {
            value = ShiftOrder.MSB.append(value, i, cells.get(from + i).bit());
        }
        return value;
    }

    /** The measured cells a second, or NaN if it has too few edges. */
    public double rate() {
        return span == 0 ? Double.NaN : spanHalves * 0.5e9 / span;
    }
}
