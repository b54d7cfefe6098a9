package dev.busbench.trace;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A sink that builds a {@link Trace}. It drops a change that repeats a channel's level, so it suits hand-made traces.
 * Beyond four million changes it keeps them in a temporary file.
 */
public final class TraceRecorder implements EdgeSink {
    static final int MOST_IN_MEMORY = 4_000_000;

    private final List<Channel> channels;
    private final ChangeLog log;
    private final int[] firstChange;
    private final List<Trace.TimedNote> notes = new ArrayList<>();
    private long latest = Long.MIN_VALUE;

    public TraceRecorder(List<Channel> channels) {
        this(channels, MOST_IN_MEMORY);
    }

    /** A recorder that spills after so many changes. */
    @API(status = API.Status.INTERNAL)
    public TraceRecorder(List<Channel> channels, int mostInMemory) {
        this.channels = List.copyOf(channels);
        this.log = new ChangeLog(channels.size(), mostInMemory);
        this.firstChange = new int[channels.size()];
    }

    @Override
    public void change(long time, int channel, Level level) {
        advanceTo(time);
        Level before = log.level(channel);
        if (before == level) {
            return;
        }
        if (log.isFirstInstant(time)) {
            if (before != Level.UNKNOWN && level != Level.UNKNOWN) {
                // Nothing came before the first instant, so what settles within it is a first level, not an edge.
                log.revise(firstChange[channel], channel, level);
                return;
            }
            firstChange[channel] = (int) log.size();
        }
        log.add(time, channel, level);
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
        return new Trace(channels, log.snapshot(), List.copyOf(notes), 0, Math.max(time, latest));
    }

    ChangeLog log() {
        return log;
    }

    private void advanceTo(long time) {
        if (time < latest) {
            throw new IllegalArgumentException("time went back from " + latest + " ns to " + time + " ns");
        }
        latest = time;
    }
}
