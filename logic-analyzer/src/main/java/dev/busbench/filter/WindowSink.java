package dev.busbench.filter;

import dev.busbench.filter.internal.StopReading;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import java.util.Arrays;

/** Passes on what a {@link Window} holds. */
final class WindowSink implements EdgeSink {
    private final Level[] levels;
    private final long from;
    private final long to;
    private final EdgeSink next;
    private boolean open;

    WindowSink(int channels, long from, long to, EdgeSink next) {
        this.levels = new Level[channels];
        Arrays.fill(levels, Level.UNKNOWN);
        this.from = from;
        this.to = to;
        this.next = next;
    }

    @Override
    public void change(long time, int channel, Level level) {
        if (time <= from && !open) {
            levels[channel] = level;
        } else if (time <= to) {
            open();
            next.change(time, channel, level);
        } else {
            throw new StopReading();
        }
    }

    @Override
    public void note(long time, Note note) {
        if (time >= from && time <= to) {
            open();
            next.note(time, note);
        }
    }

    @Override
    public void end(long time) {
        open();
        next.end(Math.max(from, Math.min(time, to)));
    }

    private void open() {
        if (open) {
            return;
        }
        open = true;
        for (int channel = 0; channel < levels.length; channel++) {
            if (levels[channel] != Level.UNKNOWN) {
                next.change(from, channel, levels[channel]);
            }
        }
    }
}
