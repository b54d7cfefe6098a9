package dev.busbench.rule;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The rule that a reply starts in time, as every polled bus has it. It also measures the latency. */
public final class ReplyWindow {
    /** So many doubtful replies in a row from one device are no hiccup of the port. */
    private static final int STEADY = 8;

    private final Judging judging;
    private final Findings findings;
    private final Tally latency;
    private final String line;
    private final long within;
    private final long resolution;
    private final boolean isRebuilt;
    private final String hint;
    private final Map<String, Streak> doubts = new HashMap<>();
    /** For each device, how long the master has waited since its last reply, in windows that it did not wait out. */
    private final Map<String, Long> waited = new HashMap<>();

    private long quickest = Long.MAX_VALUE;
    /** A wait that ended early. Only a later request shows that the master ended it, and not the capture. */
    private @Nullable Wait open;

    private record Wait(long requestEnd, long until, String device) {}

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
        this(judging, rule, line, figure, within, "");
    }

    /** The same, with a hint that ends each message about a missing reply. */
    @API(status = API.Status.INTERNAL)
    public ReplyWindow(Judging judging, Rule rule, String line, String figure, long within, String hint) {
        this.judging = judging;
        this.findings = judging.findings(rule);
        this.isRebuilt = judging.isRebuilt(line);
        this.latency = judging.replyTiming(figure, Limits.atMost(Quantity.nanos(within)), line);
        this.line = line;
        this.within = within;
        this.resolution = judging.resolution(line);
        this.hint = hint;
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
        settle(requestEnd);
        long took = Math.max(0, replyStart - requestEnd);
        quickest = Math.min(quickest, took);
        findings.owed(replyStart, true);
        Verdict verdict = latency.add(replyStart, took);
        if (!waited.isEmpty()) {
            waited.remove(who.get());
        }
        if (isRebuilt && verdict == Verdict.FAIL && !hasClosed(requestEnd, replyStart)) {
            return doubtful(requestEnd, took, who.get());
        }
        if (!doubts.isEmpty()) {
            doubts.remove(who.get());
        }
        findings.report(verdict, closes(requestEnd), line, () -> late(who.get(), took));
        return verdict;
    }

    /**
     * The port's delay may be all that made this reply late. A steady delay of the port is no more than the quickest reply
     * on the line took; what a device steadily takes beyond that is its own.
     */
    private Verdict doubtful(long requestEnd, long took, String who) {
        Streak streak = doubts.merge(who, new Streak(1, took), Streak::plus);
        if (streak.count() >= STEADY && streak.quickest() - quickest > within) {
            findings.fail(
                    closes(requestEnd),
                    line,
                    () -> who + " answered " + streak.count() + " times in a row after "
                            + Nanos.format(streak.quickest()) + " or more, through a serial port; it must take "
                            + latency.limits());
            return Verdict.FAIL;
        }
        findings.doubtReply(
                closes(requestEnd),
                line,
                () -> late(who, took) + ", but the port's latency may add " + Nanos.format(resolution));
        return Verdict.INCONCLUSIVE;
    }

    private String late(String who, long took) {
        return who + " answered after " + Nanos.format(took) + "; it must take " + latency.limits();
    }

    /**
     * A reply that was owed had not started by {@code until}, when the master spoke again or the capture ended. That fails if
     * the window had closed by then; returns whether it had. If not, the reply is in doubt once another request follows.
     */
    public boolean unanswered(long requestEnd, long until, Supplier<String> who) {
        settle(requestEnd);
        if (hasClosed(requestEnd, until)) {
            return isMissing(requestEnd, until, who);
        }
        open = new Wait(requestEnd, until, who.get());
        return false;
    }

    private void settle(long nextRequestEnd) {
        Wait wait = open;
        open = null;
        if (wait != null
                && wait.requestEnd() != nextRequestEnd
                && !isMissing(wait.requestEnd(), wait.until(), wait::device)) {
            findings.owed(wait.requestEnd(), false);
            findings.doubtReply(
                    wait.requestEnd(), line, () -> wait.device() + " had not answered when the master moved on");
        }
    }

    /**
     * Fails a reply that had not started by {@code until}, if the window had closed or the device's silences since its last
     * reply add up to more than the window. Returns whether it did; any other such reply is the caller's to account for.
     */
    @API(status = API.Status.INTERNAL)
    public boolean isMissing(long requestEnd, long until, Supplier<String> who) {
        String device = who.get();
        if (hasClosed(requestEnd, until)) {
            return missing(device, closes(requestEnd), " did not answer within " + Nanos.format(within));
        }
        long silent = waited.merge(device, Math.max(0, until - requestEnd - resolution), Long::sum);
        return silent > within
                && missing(
                        device,
                        until,
                        " stayed silent for " + Nanos.format(silent) + " over several requests; it must answer within "
                                + Nanos.format(within));
    }

    private boolean missing(String device, long at, String what) {
        waited.remove(device);
        findings.owed(at, false);
        String advice = judging.mayStillBoot() ? " (if it was still starting, raise the parameter boot)" : "";
        findings.fail(at, line, () -> device + what + hint + advice);
        return true;
    }
}
