package dev.busbench.trace;

/**
 * A sink that joins the changes of one instant, and hands on the first 64 lines as bits: bit {@code n} is line
 * {@code n}. That is how a clocked decoder sees data that changed in the same sample as its clock. A line whose level
 * is not known reads 0.
 */
public abstract class LineSampler implements EdgeSink {
    private long instant;
    private long levels;
    private long known;
    private long reportedLevels;
    private long reportedKnown;
    private boolean pending;
    private boolean started;

    /** The levels of the first instant. */
    protected abstract void start(long time, long levels);

    /** The levels after a later instant; {@code edges} marks the lines that went from one known level to the other. */
    protected abstract void sample(long time, long levels, long edges);

    /** The capture is over. */
    protected abstract void finish(long time);

    /** The harness left a note, after all changes of earlier instants. */
    protected void noted(long time, Note note) {}

    /** The lines whose level is known, as of the instant being reported. */
    protected final long known() {
        return reportedKnown;
    }

    /** Whether a line's bit is set. */
    protected static boolean has(long bits, int line) {
        return (bits >>> line & 1) != 0;
    }

    @Override
    public final void change(long time, int channel, Level level) {
        advanceTo(time);
        if (channel >= Long.SIZE) {

            return;
        }
        long bit = 1L << channel;
        levels = level == Level.HIGH ? levels | bit : levels & ~bit;
        known = level.isKnown() ? known | bit : known & ~bit;
        pending = true;
    }

    @Override
    public final void note(long time, Note note) {
        advanceTo(time);
        noted(time, note);
    }

    @Override
    public final void end(long time) {
        flush();
        finish(time);
    }

    private void advanceTo(long time) {
        if (time != instant) {
            flush();
            instant = time;
        }
    }

    private void flush() {
        if (!pending) {
            return;
        }
        pending = false;
        long edges = (levels ^ reportedLevels) & known & reportedKnown;
        reportedLevels = levels;
        reportedKnown = known;
        if (started) {
            sample(instant, levels, edges);
        } else {
            started = true;
            start(instant, levels);
        }
    }
}
