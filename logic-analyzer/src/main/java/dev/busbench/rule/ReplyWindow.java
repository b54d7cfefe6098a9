package dev.busbench.rule;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The rule that a reply starts in time, as every polled bus has it. It also measures the latency. */
public final class ReplyWindow {
    /** So many doubtful replies in a row from one device are no hiccup of the port. */
    private static final int STEADY = 8;

    private final Findings findings;
    private final Tally latency;
    private final String line;
    private final long within;
    private final long resolution;
    private final boolean isRebuilt;
    private final Map<String, Streak> doubts = new HashMap<>();
    private long quickest = Long.MAX_VALUE;

    /** One device's doubtful replies in a row. */
    private record Streak(int count, long quickest) {
        Streak plus(Streak other) {
            return new Streak(count + other.count, Math.min(quickest, other.quickest));
        }
    }

    /**
     * A window of {@code within} nanoseconds from the end of each request.
     *
     * @param line the line that carries the replies
     * @param figure the latency's name in the timing table
     */
    public ReplyWindow(Judging judging, Rule rule, String line, String figure, long within) {
        this.findings = judging.findings(rule);
        this.isRebuilt = judging.isRebuilt(line);
        // A serial port passes a reply on late, but never early: one that is seen in time was in time.
        this.latency =
                judging.timing(figure, Limits.atMost(Quantity.nanos(within)), isRebuilt ? 0 : judging.resolution(line));
        this.line = line;
        this.within = within;
        this.resolution = judging.resolution(line);
    }

    /** When the window closes after a request that ended at this time. */
    public long closes(long requestEnd) {
        return requestEnd + within;
    }

    /** Whether the window had certainly closed at {@code time}. */
    public boolean hasClosed(long requestEnd, long time) {
        return time > closes(requestEnd) + resolution;
    }

    /** A reply that was owed has started; returns whether it was in time. {@code who} is such as {@code node 2}. */
    public Verdict answered(long requestEnd, long replyStart, Supplier<String> who) {
        long took = Math.max(0, replyStart - requestEnd);
        quickest = Math.min(quickest, took);
        if (isRebuilt && took > within && took <= within + resolution) {
            return doubtful(requestEnd, took, who.get());
        }
        if (!doubts.isEmpty()) {
            doubts.remove(who.get());
        }
        Verdict verdict = latency.add(replyStart, took);
        findings.report(
                verdict,
                closes(requestEnd),
                line,
                () -> who.get() + " answered after " + Nanos.format(took) + "; it must take " + latency.limits());
        return verdict;
    }

    /**
     * The port's delay may be all that made this reply late, so by itself it is not judged. A steady delay of the port is
     * no more than the quickest reply on the line took; what a device steadily takes beyond that is its own.
     */
    private Verdict doubtful(long requestEnd, long took, String who) {
        Streak streak = doubts.merge(who, new Streak(1, took), Streak::plus);
        if (streak.count() < STEADY) {
            return Verdict.INCONCLUSIVE;
        }
        Verdict verdict = streak.quickest() - quickest > within ? Verdict.FAIL : Verdict.INCONCLUSIVE;
        findings.report(
                verdict,
                closes(requestEnd),
                line,
                () -> who + " answered " + streak.count() + " times in a row after " + Nanos.format(streak.quickest())
                        + " or more, through a serial port; it must take " + latency.limits());
        return verdict;
    }

    /**
     * A reply that was owed had not started by {@code until}, when the master spoke again or the capture ended. That
     * fails only if the window had closed by then; returns whether it had.
     */
    public boolean unanswered(long requestEnd, long until, Supplier<String> who) {
        boolean closed = hasClosed(requestEnd, until);
        if (closed) {
            findings.fail(closes(requestEnd), line, () -> who.get() + " did not answer within " + Nanos.format(within));
        }
        return closed;
    }
}
