package dev.busbench.trace;

import java.util.BitSet;
import java.util.List;

/** A capture in memory, at twelve bytes a change. Immutable. */
public final class Trace implements Capture {
    private static final Level[] LEVELS = Level.values();

    private final List<Channel> channels;
    private final long[] times;
    /** For each change, its channel shifted left by two, and its level. */
    private final int[] codes;

    private final int size;
    private final List<TimedNote> notes;
    private final long end;

    /** A note and when it was left. */
    public record TimedNote(long time, Note note) {}

    Trace(List<Channel> channels, long[] times, int[] codes, int size, List<TimedNote> notes, long end) {
        this.channels = channels;
        this.times = times;
        this.codes = codes;
        this.size = size;
        this.notes = notes;
        this.end = end;
    }

    /** Reads a whole capture into memory. */
    public static Trace of(Capture capture) {
        if (capture instanceof Trace trace) {
            return trace;
        }
        TraceRecorder recorder = new TraceRecorder(capture.channels());
        capture.stream(recorder);
        return recorder.trace();
    }

    /** Reads the part of a capture between two times, both included, into memory. Times stay as they are. */
    public static Trace window(Capture capture, long from, long to) {
        TraceRecorder recorder = new TraceRecorder(capture.channels());
        BitSet all = new BitSet();
        all.set(0, capture.channels().size());
        WindowSink.stream(capture, all, from, to, recorder);
        return recorder.trace();
    }

    @SuppressWarnings("EnumOrdinal")
    static int code(int channel, Level level) {
        return channel << 2 | level.ordinal();
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    /** The time of the first level. */
    public long start() {
        return size == 0 ? end : times[0];
    }

    /** The time at which the recording stopped. */
    public long end() {
        return end;
    }

    /** The number of level changes on all channels, first levels included. */
    public int size() {
        return size;
    }

    /** What the harness noted, in order. */
    public List<TimedNote> notes() {
        return notes;
    }

    /**
     * One channel's history, by name, ignoring case.
     *
     * @throws dev.busbench.input.InputException if there is no such channel
     */
    public Signal signal(String name) {
        return signal(ChannelMap.indexOf(channels, name));
    }

    /** One channel's history, by number. */
    public Signal signal(int channel) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += codes[i] >>> 2 == channel ? 1 : 0;
        }
        long[] ownTimes = new long[count];
        Level[] ownLevels = new Level[count];
        for (int i = 0, next = 0; next < count; i++) {
            if (codes[i] >>> 2 == channel) {
                ownTimes[next] = times[i];
                ownLevels[next++] = LEVELS[codes[i] & 3];
            }
        }
        return new Signal(channels.get(channel), ownTimes, ownLevels);
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        int next = 0;
        for (TimedNote note : notes) {
            for (; next < size && times[next] <= note.time(); next++) {
                sink.change(times[next], codes[next] >>> 2, LEVELS[codes[next] & 3]);
            }
            sink.note(note.time(), note.note());
        }
        for (; next < size; next++) {
            sink.change(times[next], codes[next] >>> 2, LEVELS[codes[next] & 3]);
        }
        sink.end(end);
    }

    @Override
    public String toString() {
        return "trace of " + channels.size() + " channels from " + Nanos.instant(start()) + " to " + Nanos.instant(end);
    }
}
