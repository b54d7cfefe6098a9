package dev.busbench.rule;

import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Where a monitor reports each check of one rule. */
public final class Findings {
    /** How many violations of a rule are kept; the rest are only counted. */
    public static final int MOST_KEPT = 100;

    private final Rule rule;
    private final Judging judging;
    private final List<Violation> violations = new ArrayList<>();
    private final List<Violation> doubts = new ArrayList<>();
    private final List<Violation> replyDoubts = new ArrayList<>();
    private long doubtfulReplies;
    private long repliesOwed;
    private long repliesGiven;
    private long checked;
    private long failures;
    private double neededPeriod = Double.POSITIVE_INFINITY;

    Findings(Rule rule, Judging judging) {
        this.rule = rule;
        this.judging = judging;
    }

    /** The rule was exercised, and held. */
    public void pass() {
        checked++;
    }

    /** The rule was broken. The message says what was seen and what was due. */
    public void fail(long at, String line, Supplier<String> message) {
        report(Verdict.FAIL, at, line, message);
    }

    /** Passes or fails. */
    public void check(boolean holds, long at, String line, Supplier<String> message) {
        report(holds ? Verdict.PASS : Verdict.FAIL, at, line, message);
    }

    /** Reports any verdict, such as that of {@link Tally#add}. The message is made only if it is kept. */
    public void report(Verdict verdict, long at, String line, Supplier<String> message) {
        if (verdict == Verdict.PASS) {
            checked++;
        } else if (verdict != Verdict.NOT_OBSERVED && !judging.isExcused(rule, at)) {
            checked++;
            boolean failed = verdict == Verdict.FAIL;
            failures += failed ? 1 : 0;
            List<Violation> kept = failed ? violations : doubts;
            if (kept.size() < MOST_KEPT) {
                String doubt = failed
                        ? ""
                        : "; the capture's resolution is too coarse to tell"
                                + (judging.isLive() && judging.isRebuilt(line)
                                        ? " (a bench file sets the port's latency)"
                                        : "");
                kept.add(new Violation(at, line, judging.where(), message.get() + doubt));
            }
        }
    }

    /** Reports a verdict. If that is a doubt, samples that are {@code period} nanoseconds apart would have settled it. */
    @API(status = API.Status.INTERNAL)
    public void report(Verdict verdict, long at, String line, Supplier<String> message, double period) {
        if (verdict == Verdict.INCONCLUSIVE) {
            neededPeriod = Math.min(neededPeriod, period);
        }
        report(verdict, at, line, message);
    }

    /** Passes, or fails unless the capture is too coarse to be sure of that. */
    @API(status = API.Status.INTERNAL)
    public void check(boolean holds, boolean isCoarse, long at, String line, Supplier<String> message, double period) {
        report(holds ? Verdict.PASS : isCoarse ? Verdict.INCONCLUSIVE : Verdict.FAIL, at, line, message, period);
    }

    void owed(long at, boolean wasGiven) {
        if (wasGiven || !judging.isExcused(rule, at)) {
            repliesOwed++;
            repliesGiven += wasGiven ? 1 : 0;
        }
    }

    /** Unlike a value that is too near its limit, such a reply leaves the rule open only if others do too. */
    void doubtReply(long at, String line, Supplier<String> message) {
        if (!judging.isExcused(rule, at) && doubtfulReplies++ < MOST_KEPT) {
            replyDoubts.add(new Violation(at, line, judging.where(), message.get()));
        }
    }

    long repliesOwed() {
        return repliesOwed;
    }

    long repliesGiven() {
        return repliesGiven;
    }

    Optional<Omission> doubtfulReplies() {
        return byTime(replyDoubts).stream()
                .findFirst()
                .map(first -> new Omission(Omission.Kind.DOUBTFUL_REPLY, doubtfulReplies, first));
    }

    /** The doubts, each with the sample rate that would settle them all. */
    private List<Violation> advised() {
        if (Double.isInfinite(neededPeriod)) {
            return doubts;
        }
        String advice = "; sample at " + rate(neededPeriod) + " or more";
        return doubts.stream()
                .map(doubt -> new Violation(doubt.at(), doubt.line(), doubt.where(), doubt.message() + advice))
                .toList();
    }

    /** The first rate of the 1-2-5 series whose samples are no further apart than {@code period} nanoseconds. */
    private static String rate(double period) {
        double hertz = 1e9 / Math.max(1, period);
        double decade = Math.pow(10, Math.floor(Math.log10(hertz)));
        double step = hertz / decade - 1e-9;
        double chosen = decade * (step <= 1 ? 1 : step <= 2 ? 2 : step <= 5 ? 5 : 10);
        return chosen >= 1e6 ? Nanos.digits(chosen / 1e6) + " MHz" : Nanos.digits(chosen / 1e3) + " kHz";
    }

    RuleResult result(Optional<Violation> gap) {
        if (rule.needsRealEdges() && !judging.hasRealEdges()) {
            return new RuleResult(rule, Verdict.NOT_OBSERVED, 0, 0, List.of(), List.of());
        }
        if (failures > 0) {
            return result(Verdict.FAIL, checked, advised());
        }
        if (rule.needsLiveBench() && !judging.isLive()) {
            return result(Verdict.NOT_OBSERVED, 0, List.of());
        }
        List<Violation> open = Stream.concat(advised().stream(), gap.stream()).toList();
        boolean isOpen = !open.isEmpty() || VerdictPolicy.recur(doubtfulReplies);
        return result(isOpen ? Verdict.INCONCLUSIVE : checked > 0 ? Verdict.PASS : Verdict.NOT_OBSERVED, checked, open);
    }

    private RuleResult result(Verdict verdict, long count, List<Violation> open) {
        List<Violation> all = Stream.concat(open.stream(), replyDoubts.stream()).toList();
        return new RuleResult(rule, verdict, count, failures, byTime(violations), byTime(all));
    }

    private static List<Violation> byTime(List<Violation> list) {
        return list.stream().sorted(Comparator.comparingLong(Violation::at)).toList();
    }
}
