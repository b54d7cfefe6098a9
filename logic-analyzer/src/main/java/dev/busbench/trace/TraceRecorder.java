package dev.busbench.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sink that builds a {@link Trace}. It drops a change that repeats a channel's level, so it suits hand-made traces. */
public final class TraceRecorder implements EdgeSink {
    private final List<Channel> channels;
    private final Level[] levels;
    private final int[] firstChange;
    private final List<Trace.TimedNote> notes = new ArrayList<>();
    private long[] times = new long[256];
    private int[] codes = new int[256];
    private int size;
    private long latest = Long.MIN_VALUE;

    public TraceRecorder(List<Channel> channels) {
        this.channels = List.copyOf(channels);
        this.levels = new Level[channels.size()];
        this.firstChange = new int[channels.size()];
        Arrays.fill(levels, Level.UNKNOWN);
    }

    @Override
    public void change(long time, int channel, Level level) {
        advanceTo(time);
        if (levels[channel] == level) {
            return;
        }
        boolean revises = levels[channel] != Level.UNKNOWN && level != Level.UNKNOWN && time == times[0];
        levels[channel] = level;
        if (revises) {
            // Nothing came before the first instant, so what settles within it is a first level, not an edge.
            codes[firstChange[channel]] = Trace.code(channel, level);
            return;
        }
        firstChange[channel] = size == 0 || time == times[0] ? size : firstChange[channel];
        if (size == times.length) {
            times = Arrays.copyOf(times, size * 2);
            codes = Arrays.copyOf(codes, size * 2);
        }
        times[size] = time;
        codes[size++] = Trace.code(channel, level);
    }

    @Override
    public void note(long time, Note note) {
        advanceTo(time);
        notes.add(new Trace.TimedNote(time, note));
    }

    @Override
    public void end(long time) {
        advanceTo(time);
    }

    /** What has been recorded so far. */
    public Trace trace() {
        return traceUntil(latest == Long.MIN_VALUE ? 0 : latest);
    }

    /** What has been recorded so far, with the wires quiet until {@code time}. Recording can go on. */
    public Trace traceUntil(long time) {
        // After the first instant the arrays are only appended to, so the trace can share them.
        return new Trace(channels, times, codes, size, List.copyOf(notes), Math.max(time, latest));
    }

    private void advanceTo(long time) {
        if (time < latest) {
            throw new IllegalArgumentException("time went back from " + latest + " ns to " + time + " ns");
        }
        latest = time;
    }
}
