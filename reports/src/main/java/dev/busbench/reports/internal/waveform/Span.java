package dev.busbench.reports.internal.waveform;

import dev.busbench.record.internal.Evidence;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stretch of a trace that is worth drawing. It is never empty. */
public record Span(long from, long to) {
    /** With no transaction to go by, this many changes are shown on each side of the focus. */
    private static final int CHANGES_AROUND = 40;

    private static final int MARGINS_IN_SPAN = 25;

    /** About one transaction around the mark; else the first transaction; else the first activity. */
    static Span choose(Evidence evidence, @Nullable Mark mark) {
        Trace trace = evidence.trace();
        long focus = mark == null ? trace.start() : mark.at();
        List<Span> transactions = evidence.annotations().stream()
                .filter(label -> label.row().equals(Annotation.TRANSACTIONS))
                .filter(label -> label.end() > Math.max(label.start(), trace.start()) && label.start() < trace.end())
                .map(label -> new Span(label.start(), label.end()))
                .toList();
        Span core = transactions.stream()
                .min(Comparator.comparingLong(transaction -> transaction.distanceTo(focus)))
                .map(nearest -> mark == null ? nearest : nearest.around(focus, transactions))
                .orElseGet(() -> activity(trace, mark));
        long margin = Math.max(1, core.length() / MARGINS_IN_SPAN);
        long from = Math.max(trace.start(), Math.min(core.from - margin, trace.end() - core.length()));
        return new Span(from, Math.max(from + 1, Math.min(trace.end(), core.to + margin)));
    }

    public long length() {
        return to - from;
    }

    boolean contains(long time) {
        return time >= from && time <= to;
    }

    private long distanceTo(long time) {
        return Math.max(0, Math.max(from - time, time - to));
    }

    /** What goes wrong between transactions is mostly an answer to the one before, so that one is shown too. */
    private Span around(long time, List<Span> transactions) {
        if (contains(time)) {
            return this;
        }
        long end = distanceTo(time) <= length() ? Math.max(to, time) : time;
        return transactions.stream()
                .filter(earlier -> earlier.to < time)
                .max(Comparator.comparingLong(Span::to))
                .map(before -> new Span(before.from, end))
                .orElseGet(() -> reaching(time));
    }

    /** This span stretched to an instant; or, if that would dwarf it, one as long around the instant. */
    private Span reaching(long time) {
        return distanceTo(time) <= length()
                ? new Span(Math.min(from, time), Math.max(to, time))
                : new Span(time - length() / 2, time + length() / 2);
    }

    private static Span activity(Trace trace, @Nullable Mark mark) {
        long focus = mark == null ? trace.start() : mark.at();
        Deque<Long> before = new ArrayDeque<>();
        List<Long> after = new ArrayList<>();
        trace.stream((time, channel, level) -> {
            if (time > trace.start() && time <= focus) {
                before.addLast(time);
                if (before.size() > CHANGES_AROUND) {
                    before.removeFirst();
                }
            } else if (time > focus && after.size() < 2 * CHANGES_AROUND - before.size()) {
                after.add(time);
            }
        });
        LongSummaryStatistics times = Stream.concat(before.stream(), after.stream())
                .mapToLong(Long::longValue)
                .summaryStatistics();
        if (mark != null) {
            times.accept(focus);
        }
        return times.getCount() > 0 && times.getMax() > times.getMin()
                ? new Span(times.getMin(), times.getMax())
                : new Span(trace.start(), trace.end());
    }
}
