package dev.busbench.trace;

import dev.busbench.trace.internal.StopReading;
import java.util.Arrays;
import java.util.BitSet;
import org.apiguardian.api.API;

/** Passes on the part of a capture between two times, both included. */
@API(status = API.Status.INTERNAL)
public final class WindowSink implements EdgeSink {
    private final Level[] levels;
    private final long from;
    private final long to;
    private final EdgeSink next;
    private boolean open;

    private WindowSink(int channels, long from, long to, EdgeSink next) {
        this.levels = new Level[channels];
        Arrays.fill(levels, Level.UNKNOWN);
        this.from = from;
        this.to = to;
        this.next = next;
    }

    /** Streams that part of {@code source} into {@code sink}, and reads no further. */
    public static void stream(Capture source, BitSet wanted, long from, long to, EdgeSink sink) {
        if (source instanceof Trace) {
            Trace.window(source, from, to).stream(wanted, sink);
            return;
        }
        WindowSink window = new WindowSink(source.channels().size(), from, to, sink);
        if (StopReading.around(() -> source.stream(wanted, window))) {
            window.end(to);
        }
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
