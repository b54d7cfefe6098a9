package dev.busbench.trace;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import org.apiguardian.api.API;

/** A capture that is kept: in memory at twelve bytes a change, or in a temporary file if it is long. Immutable. */
public final class Trace implements Capture {
    private final List<Channel> channels;
    private final Changes changes;
    private final List<TimedNote> notes;
    private final long start;
    private final long end;

    /** A note and when it was left. */
    public record TimedNote(long time, Note note) {}

    /** {@code origin} is the start of a trace that has no channel to go by. */
    Trace(List<Channel> channels, Changes changes, List<TimedNote> notes, long origin, long end) {
        this.channels = channels;
        this.changes = changes;
        this.notes = notes;
        this.start = changes.size() > 0 ? changes.time(0) : channels.isEmpty() ? Math.min(origin, end) : end;
        this.end = end;
    }

    /** Reads a whole capture, and keeps it. */
    public static Trace of(Capture capture) {
        if (capture instanceof Trace trace) {
            return trace;
        }
        TraceRecorder recorder = new TraceRecorder(capture.channels());
        capture.stream(recorder);
        return recorder.trace();
    }

    /** Reads the part of a capture between two times, both included, and keeps it. Times stay as they are. */
    public static Trace window(Capture capture, long from, long to) {
        if (capture instanceof Trace trace) {
            return trace.part(from, to);
        }
        TraceRecorder recorder = new TraceRecorder(capture.channels());
        BitSet all = new BitSet();
        all.set(0, capture.channels().size());
        WindowSink.stream(capture, all, from, to, recorder);
        Trace read = recorder.trace();
        return new Trace(read.channels, read.changes, read.notes, Math.max(0, from), read.end);
    }

    /** The same. */
    public static Trace window(Capture capture, Duration from, Duration to) {
        return window(capture, from.toNanos(), to.toNanos());
    }

    /** Only the two ends are read. What lies between them is shared with this trace. */
    private Trace part(long from, long to) {
        long next = changes.countUntil(from);
        long last = changes.countUntil(to);
        TraceRecorder recorder = new TraceRecorder(channels);
        Level[] levels = changes.levelsAfter(next);
        for (int channel = 0; channel < levels.length; channel++) {
            recorder.change(from, channel, levels[channel]);
        }
        for (; next < last && recorder.log().isFirstInstant(changes.time(next)); next++) {
            changes.stream(next, next + 1, recorder);
        }
        changes.copy(next, last, recorder.log());
        List<TimedNote> within = notes.stream()
                .filter(note -> note.time() >= from && note.time() <= to)
                .toList();
        return new Trace(
                channels, recorder.log().snapshot(), within, Math.max(start, from), Math.max(from, Math.min(end, to)));
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    /** The time of the first level. A recording with no channel starts at 0. */
    public long start() {
        return start;
    }

    /** The time at which the recording stopped. */
    public long end() {
        return end;
    }

    /** The number of level changes on all channels, first levels included; at most {@link Integer#MAX_VALUE}. */
    public int size() {
        return (int) Math.min(changes.size(), Integer.MAX_VALUE);
    }

    /** The changes by their number, for finding a place in a long trace without reading it all. */
    @API(status = API.Status.INTERNAL)
    public Changes changes() {
        return changes;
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
        Channel own = channels.get(channel);
        // A test may hold the signals of many lines at once.
        ChangeLog log = new ChangeLog(1, TraceRecorder.MOST_IN_MEMORY / (changes.isSpilled() ? 16 : 1));
        changes.copyChannel(channel, log);
        return new Signal(own, log.snapshot());
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        long next = 0;
        for (TimedNote note : notes) {
            long until = changes.countUntil(note.time());
            changes.stream(next, until, sink);
            next = until;
            sink.note(note.time(), note.note());
        }
        changes.stream(next, changes.size(), sink);
        sink.end(end);
    }

    @Override
    public String toString() {
        return "trace of " + channels.size() + " channels from " + Nanos.instant(start()) + " to " + Nanos.instant(end);
    }
}
