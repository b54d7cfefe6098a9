package dev.busbench.decode.internal.manchester;

import dev.busbench.decode.internal.manchester.ManchesterFrame.Cell;
import dev.busbench.decode.internal.manchester.ManchesterFrame.Mark;
import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.Level;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole frames. It takes its timing from every edge, so the rate may be 10 % off. A frame is over when the line
 * stays idle for the format's idle cells; it is handed on a quarter of a cell before that, as the next may follow
 * at once.
 */
public final class ManchesterReceiver implements LineReceiver {
    /** Data never rests at one level for this long. */
    private static final double RESTING_HALVES = 2.5;

    private static final int MOST_HALVES = 8192;
    /** A line that sticks at the active level counts as this many halves, however long it sticks. */
    private static final int LONGEST_RUN = 16;
    /** How many measured halves weigh as much as the nominal rate. */
    private static final int NOMINAL_WEIGHT = 6;

    private final ManchesterFormat format;
    private final Consumer<ManchesterFrame> frames;
    private final double nominal;
    private boolean known;
    private boolean active;
    private long idleSince;

    private @Nullable HalfCells open;
    private boolean sawIdle;
    /** Where the last half ended, and whether that was at an edge and not at the start of the recording. */
    private long anchor;

    private boolean anchorIsEdge;
    private long span;
    private int spanHalves;
    private double halfTime;

    /** A receiver that has not seen its line yet. */
    public ManchesterReceiver(ManchesterFormat format, Consumer<ManchesterFrame> frames) {
        this.format = format;
        this.frames = frames;
        this.nominal = format.halfTime();
    }

    @Override
    public void change(long time, Level level) {
        advanceTo(time);
        if (level == Level.UNKNOWN) {
            cut(time);
            return;
        }
        boolean toActive = level.isKnown() && (level == Level.HIGH) != format.idlesHigh();
        if (known && toActive == active) {
            return;
        }
        if (open != null) {
            edge(open, time);
        } else if (toActive) {
            open = new HalfCells(format, false);
            sawIdle = known && time - idleSince >= RESTING_HALVES * nominal;
            anchor = time;
            anchorIsEdge = known;
            measured(0, 0);
        } else {
            idleSince = time;
        }
        known = true;
        active = toActive;
    }

    @Override
    public void advanceTo(long time) {
        HalfCells halves = open;
        if (halves != null && time >= deadline()) {
            int missing = halves.missing();
            idleSince = anchor;
            fill(halves, anchor + Math.round(missing * halfTime), missing);
            deliver(halves, EnumSet.noneOf(Mark.class));
        }
    }

    @Override
    public long deadline() {
        if (open == null || active) {
            return NEVER;
        }
        return anchor + Math.round((open.missing() + 2 * format.idleCells() - 0.5) * halfTime);
    }

    private void measured(long time, int halves) {
        span = time;
        spanHalves = halves;
        double mean = (span + NOMINAL_WEIGHT * nominal) / (spanHalves + NOMINAL_WEIGHT);
        halfTime = Math.max(0.8 * nominal, Math.min(1.2 * nominal, mean));
    }

    private void edge(HalfCells halves, long time) {
        long count = Math.round((time - anchor) / halfTime);
        if (count == 0 && halves.size() == 0 && sawIdle && !halves.continues()) {
            // A spike on an idle line opens no frame.
            open = null;
        } else if (count == 0) {
            halves.addStrayEdge();
        } else {
            if (anchorIsEdge && count <= LONGEST_RUN) {
                measured(span + time - anchor, spanHalves + (int) count);
            }
            anchorIsEdge = true;
            fill(halves, time, (int) Math.min(count, LONGEST_RUN));
            if (halves.size() >= MOST_HALVES && halves.missing() == 0) {
                deliver(halves, EnumSet.of(Mark.CONTINUES));
                open = new HalfCells(format, true);
                sawIdle = true;
                measured(Math.round(NOMINAL_WEIGHT * (double) span / Math.max(1, spanHalves)), NOMINAL_WEIGHT);
            } else if (halves.size() >= 2 * MOST_HALVES) {
                // Noise that never ends a cell on an edge.
                deliver(halves, EnumSet.of(Mark.BAD_CELL));
                open = new HalfCells(format, true);
            }
        }
    }

    private void fill(HalfCells halves, long until, int count) {
        long from = anchor;
        for (int i = 1; i <= count; i++) {
            long to = i == count ? until : anchor + Math.round((double) (until - anchor) * i / count);
            halves.add(from, to, active);
            from = to;
        }
        anchor = until;
    }

    private void cut(long time) {
        HalfCells halves = open;
        if (halves != null) {
            long seen = Math.round((time - anchor) / halfTime);
            int count = (int) Math.min(seen, active ? LONGEST_RUN : halves.missing());
            fill(halves, Math.min(time, anchor + Math.round(count * halfTime)), count);
            deliver(halves, EnumSet.of(Mark.CUT_END));
        }
        known = false;
    }

    private void deliver(HalfCells halves, Set<Mark> marks) {
        open = null;
        if (halves.size() == 0) {
            if (halves.continues()) {
                // The piece before promised another.
                frames.accept(new ManchesterFrame(anchor, anchor, List.of(), marks, 0, 0));
            }
            return;
        }
        List<Cell> cells = halves.cells();
        if (halves.lacksSync()) {
            marks.add(Mark.BAD_SYNC);
        }
        if (!cells.stream().allMatch(Cell::isValid)) {
            marks.add(Mark.BAD_CELL);
        }
        if (!sawIdle && !halves.hasSync()) {
            marks.add(Mark.CUT_START);
        }
        frames.accept(new ManchesterFrame(halves.start(), halves.end(), cells, marks, span, spanHalves));
    }
}
