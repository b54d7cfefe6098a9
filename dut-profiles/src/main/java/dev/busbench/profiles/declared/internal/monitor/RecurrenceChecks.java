package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.profiles.declared.internal.spec.CountRange;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Judges the periods and counters of messages on one line, whatever the transport. The caller remembers what came last. */
public record RecurrenceChecks(Judging judging, String line) {
    /** A message came, so long after the last one. */
    public void period(Rule rule, String message, Limits limits, long at, long period) {
        Verdict verdict =
                judging.timing(message + " period (" + rule.id() + ")", limits).add(at, (double) period);
        judging.findings(rule)
                .report(
                        verdict,
                        at,
                        line,
                        () -> message + " came " + Nanos.format((double) period)
                                + " after the last one; its period must be " + limits);
    }

    /**
     * Fails a message that was away for longer than its period, and tells whether it was.
     *
     * @param how what the message did, to be followed by the time, such as {@code never came in}
     */
    public boolean overdue(Rule rule, String message, Limits limits, long from, long until, String how) {
        boolean isOverdue = (double) (until - from - judging.resolution()) > limits.max();
        if (isOverdue) {
            judging.findings(rule)
                    .fail(
                            from + (long) limits.max(),
                            line,
                            () -> message + " " + how + " " + Nanos.format((double) (until - from))
                                    + "; its period must be " + limits);
        }
        return isOverdue;
    }

    /** The same when the watch ends. {@code from} is when it last came, if it has. */
    public boolean missing(Rule rule, String message, Limits limits, long from, long until, boolean hasCome) {
        judging.betweenTransactions();
        return overdue(rule, message, limits, from, until, hasCome ? "stopped: none came for" : "never came in");
    }

    /** The capture ended before it had shown a message's period. */
    public void tooShort(String message, Limits limits, long at) {
        CoverageLog.of(judging)
                .leftOut(
                        at,
                        line,
                        () -> "the capture does not show two of " + message + " in a row, whose period must be "
                                + limits + "; record for longer");
    }

    /** A counter went from one value to another. */
    public void count(
            Rule rule,
            Supplier<String> counter,
            CountRange range,
            long at,
            long last,
            long value,
            LongFunction<String> text) {
        judging.findings(rule)
                .check(
                        range.follows(last, value),
                        at,
                        line,
                        () -> "the " + counter.get() + " went from " + text.apply(last) + " to " + text.apply(value)
                                + "; it must be " + text.apply(range.after(last)));
    }
}
