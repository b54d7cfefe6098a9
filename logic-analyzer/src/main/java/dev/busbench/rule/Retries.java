package dev.busbench.rule;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.function.Supplier;

/**
 * The rule that a failed request is repeated a set number of times, no fewer and no more. The monitor says what the
 * master sent and how it went; this class counts, and allows for attempts that came before the capture.
 */
public final class Retries {
    private final Findings repeats;
    private final Findings limit;
    private final String line;
    private final int retries;
    private final long resolution;

    private Supplier<String> request = () -> "the request";
    private boolean sawFirst;
    private int failures;
    private long earliestRepeat;

    /**
     * A limit of {@code retries} repeats after the first attempt.
     *
     * @param repeatRule broken by giving up too soon, or by repeating before the wait is over
     * @param limitRule broken by repeating too often; may be the same rule
     */
    public Retries(Judging judging, Rule repeatRule, Rule limitRule, String line, int retries) {
        this.repeats = judging.findings(repeatRule);
        this.limit = judging.findings(limitRule);
        this.line = line;
        this.retries = retries;
        this.resolution = judging.resolution(line);
    }

    /**
     * The master sent a new request, which ends the one before as {@link #movedOn} does.
     *
     * @param what such as {@code the check of peripheral 3}
     * @param isSurelyFirst false if it could be a repeat of one that the capture does not show
     */
    public void first(long at, Supplier<String> what, boolean isSurelyFirst) {
        movedOn(at);
        request = what;
        sawFirst = isSurelyFirst;
    }

    /** The master sent the failed request again. */
    public void repeated(long at) {
        int repeat = failures;
        Supplier<String> what = request;
        if (repeat > retries) {
            limit.fail(at, line, () -> what.get() + " was repeated " + times(repeat) + "; the limit is " + retries);
            return;
        }
        long early = earliestRepeat - at;
        Verdict waited = earliestRepeat == Long.MIN_VALUE
                ? Verdict.PASS
                : Limits.atMost(Quantity.nanos(0)).judge(early, resolution);
        repeats.report(
                waited,
                at,
                line,
                () -> what.get() + " was repeated " + Nanos.format(Math.max(0, early))
                        + " before the wait for its reply was over");
    }

    /** The latest attempt succeeded. */
    public void succeeded() {
        failures = 0;
    }

    /** The latest attempt was refused or badly answered, so it may be repeated at once. */
    public void refused() {
        timedOut(Long.MIN_VALUE);
    }

    /** The latest attempt got no answer, so it may be repeated once its window has closed. */
    public void timedOut(long windowCloses) {
        failures++;
        earliestRepeat = windowCloses;
    }

    /** The master has left the request behind: it sent another, or signalled that it gave up. */
    public void movedOn(long at) {
        int repeated = failures - 1;
        Supplier<String> what = request;
        if (isDue() && sawFirst) {
            repeats.fail(
                    at,
                    line,
                    () -> what.get() + " was given up after being repeated " + times(repeated)
                            + "; it must be repeated " + times(retries));
        } else if (repeated == retries) {
            limit.pass();
        }
        failures = 0;
    }

    /** Drops the request unjudged, as when noise hides what became of it. */
    public void forget() {
        failures = 0;
        sawFirst = false;
    }

    /** Whether the latest attempt failed. */
    public boolean hasFailed() {
        return failures > 0;
    }

    /** Whether the latest attempt failed, and the capture shows fewer repeats than the limit. */
    public boolean isDue() {
        return failures > 0 && failures <= retries;
    }

    /** Whether every allowed attempt has been seen to fail. */
    public boolean isExhausted() {
        return failures > retries;
    }

    /** As {@link #isExhausted}, or so with attempts that came before the capture. */
    public boolean mayBeExhausted() {
        return isExhausted() || (failures > 0 && !sawFirst);
    }

    private static String times(int count) {
        return count == 1 ? "once" : count + " times";
    }
}
