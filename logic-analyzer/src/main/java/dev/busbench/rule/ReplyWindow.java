package dev.busbench.rule;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.function.Supplier;

/** The rule that a reply starts in time, as every polled bus has it. It also measures the latency. */
public final class ReplyWindow {
    private final Findings findings;
    private final Tally latency;
    private final String line;
    private final long within;
    private final long resolution;

    /**
     * A window of {@code within} nanoseconds from the end of each request.
     *
     * @param line the line that carries the replies
     * @param figure the latency's name in the timing table
     */
    public ReplyWindow(Judging judging, Rule rule, String line, String figure, long within) {
        this.findings = judging.findings(rule);
        this.latency = judging.timing(figure, Limits.atMost(Quantity.nanos(within)), line);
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
        Verdict verdict = latency.add(replyStart, took);
        findings.report(
                verdict,
                closes(requestEnd),
                line,
                () -> who.get() + " answered after " + Nanos.format(took) + "; it must take " + latency.limits());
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
