package dev.busbench.reports.internal.waveform;

import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.LabelLog;
import dev.busbench.trace.Changes;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** The stretch of a trace that is worth drawing. It is never empty. */
public record Span(long from, long to) {
    /** With no transaction to go by, this many changes are shown on each side of the focus. */
    private static final int CHANGES_AROUND = 40;

    private static final int MARGINS_IN_SPAN = 25;

    /** More would only make the bands take longer to draw. */
    private static final int MOST_CHANGES_EACH_SIDE = 500_000;

    /**
     * About one transaction around the mark; else the console's last lines, if the test ended badly or has no transaction;
     * else the first transaction; else the first activity.
     */
    static Span choose(Evidence evidence, @Nullable Mark mark) {
        Trace trace = evidence.trace();
        List<Span> transactions = evidence.annotations().stream()
                .filter(label -> Rows.isTransactions(label.row()) && !LabelLog.isCut(label))
                .filter(label -> label.end() > Math.max(label.start(), trace.start()) && label.start() < trace.end())
                .map(label -> new Span(label.start(), label.end()))
                .toList();
        ConsoleExcerpt console = ConsoleExcerpt.of(evidence, mark);
        boolean followsConsole = mark == null
                && !console.lines().isEmpty()
                && (transactions.isEmpty() || evidence.outcome() != Outcome.PASS);
        long focus = mark != null ? mark.at() : followsConsole ? trace.end() : trace.start();
        Span core = followsConsole
                ? new Span(
                        console.earlier() == 0
                                ? trace.start()
                                : console.lines().get(0).start(),
                        trace.end())
                : transactions.stream()
                        .min(Comparator.comparingLong(transaction -> transaction.distanceTo(focus)))
                        .map(nearest -> mark == null ? nearest : nearest.around(focus, transactions))
                        .orElseGet(() -> activity(trace, mark));
        long margin = Math.max(1, core.length() / MARGINS_IN_SPAN);
        Span most = ofChanges(trace, trace.changes().countUntil(Math.max(focus, core.from)), MOST_CHANGES_EACH_SIDE);
        long from = Math.max(most.from, Math.min(core.from - margin, trace.end() - core.length()));
        return new Span(from, Math.max(from + 1, Math.min(most.to, core.to + margin)));
    }

    /** So many changes to each side of the change with a number, or up to the trace's start or end. */
    static Span ofChanges(Trace trace, long middle, int reach) {
        Changes changes = trace.changes();
        return new Span(
                middle <= reach ? trace.start() : changes.time(middle - reach - 1),
                middle + reach >= changes.size() ? trace.end() : changes.time(middle + reach));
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
        Changes changes = trace.changes();
        long middle = changes.countUntil(focus);
        long first = Math.max(changes.countUntil(trace.start()), middle - CHANGES_AROUND);
        LongSummaryStatistics times = new LongSummaryStatistics();
        changes.stream(
                first,
                Math.min(changes.size(), first + 2 * CHANGES_AROUND),
                (time, channel, level) -> times.accept(time));
        if (mark != null) {
            times.accept(focus);
        }
        return times.getCount() > 0 && times.getMax() > times.getMin()
                ? new Span(times.getMin(), times.getMax())
                : new Span(trace.start(), trace.end());
    }
}
