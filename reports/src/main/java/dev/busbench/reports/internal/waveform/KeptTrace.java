package dev.busbench.reports.internal.waveform;

import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.LabelLog;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Changes;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Note;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What a run's folder keeps of a test's trace: all of it, unless it was too long for memory. Then its busiest lines keep
 * their start, the place of the first violation and their end. Between those they are unknown, which no later check passes.
 */
public final class KeptTrace implements Capture {
    private static final int MOST_CHANGES = 2_000_000;
    private static final int NAMES_LISTED = 8;

    private final Evidence evidence;
    private final Trace trace;
    private final BitSet cut = new BitSet();
    private final List<Span> parts = new ArrayList<>();

    public KeptTrace(Evidence evidence) {
        this(evidence, MOST_CHANGES);
    }

    /** Half of {@code most} is for the lines that stay whole, and half for the parts of the others. */
    KeptTrace(Evidence evidence, int most) {
        this.evidence = evidence;
        this.trace = evidence.trace();
        if (trace.changes().isSpilled() && trace.changes().size() > most) {
            chooseLines(most / 2);
            chooseParts(most / 8);
        }
    }

    private void chooseLines(long room) {
        long[] sizes = IntStream.range(0, channels().size())
                .mapToLong(trace.changes()::size)
                .toArray();
        long used = 0;
        for (int channel : IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingLong(channel -> sizes[channel]))
                .toList()) {
            used += sizes[channel];
            cut.set(channel, used > room);
        }
    }

    private void chooseParts(int reach) {
        Changes changes = trace.changes();
        long marked = Mark.of(evidence).map(Mark::at).orElse(trace.start());
        for (long focus :
                LongStream.of(trace.start(), marked, trace.end()).sorted().toArray()) {
            Span part = Span.ofChanges(trace, changes.countUntil(focus), reach);
            int last = parts.size() - 1;
            // A gap needs an instant of its own.
            if (last >= 0 && part.from() <= parts.get(last).to() + 1) {
                parts.set(last, new Span(parts.get(last).from(), part.to()));
            } else {
                parts.add(part);
            }
        }
    }

    /** A sentence for each way in which the stored trace and labels are less than what was judged; mostly none. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (trace.changes().isSpilled()) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "The trace had %,d changes, so it was spilled to a temporary file; the rules saw all of them.",
                    trace.changes().size()));
        }
        if (parts.size() > 1) {
            remarks.add("The stored trace keeps " + cutNames() + " only "
                    + parts.stream()
                            .map(part -> "from " + Nanos.instant(part.from()) + " to " + Nanos.instant(part.to()))
                            .collect(Collectors.joining(" and "))
                    + ", and shows a gap elsewhere.");
        }
        List<String> rows = evidence.annotations().stream()
                .filter(label -> !Rows.isConsole(label.row()) && LabelLog.isCut(label))
                .map(Annotation::row)
                .distinct()
                .toList();
        if (!rows.isEmpty()) {
            remarks.add("The labels of " + String.join(", ", rows)
                    + " are kept only at the start, at the first violation and at the end.");
        }
        return remarks;
    }

    private String cutNames() {
        int more = cut.cardinality() - NAMES_LISTED;
        return cut.stream()
                        .limit(NAMES_LISTED)
                        .mapToObj(channel -> channels().get(channel).name())
                        .collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    @Override
    public List<Channel> channels() {
        return trace.channels();
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        trace.stream(wanted, parts.size() > 1 ? new Cutter(sink) : sink);
    }

    private final class Cutter implements EdgeSink {
        private final EdgeSink sink;
        private final Level[] levels = new Level[channels().size()];
        private int part;
        private boolean isInGap;

        /** When the gap begins or ends. */
        private long turn = parts.get(0).to() + 1;

        Cutter(EdgeSink sink) {
            this.sink = sink;
            Arrays.fill(levels, Level.UNKNOWN);
        }

        @Override
        public void change(long time, int channel, Level level) {
            advanceTo(time);
            levels[channel] = level;
            if (!isInGap || !cut.get(channel)) {
                sink.change(time, channel, level);
            }
        }

        @Override
        public void note(long time, Note note) {
            advanceTo(time);
            sink.note(time, note);
        }

        @Override
        public void end(long time) {
            advanceTo(time);
            sink.end(time);
        }

        /** Changes at the instant at which a gap ends belong to the gap: they give the levels that follow it. */
        private void advanceTo(long time) {
            while (part < parts.size() - 1 && (isInGap ? time > turn : time >= turn)) {
                isInGap = !isInGap;
                cut.stream()
                        .filter(channel -> levels[channel] != Level.UNKNOWN)
                        .forEach(channel -> sink.change(turn, channel, isInGap ? Level.UNKNOWN : levels[channel]));
                turn = isInGap ? parts.get(part + 1).from() : parts.get(++part).to() + 1;
            }
        }
    }
}
