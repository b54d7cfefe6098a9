package dev.busbench.rule;

import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.VerdictPolicy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
                String doubt = failed ? "" : "; the capture's resolution is too coarse to tell";
                kept.add(new Violation(at, line, judging.where(), message.get() + doubt));
            }
        }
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

    RuleResult result(Optional<Violation> gap) {
        if (rule.needsRealEdges() && !judging.hasRealEdges()) {
            return new RuleResult(rule, Verdict.NOT_OBSERVED, 0, 0, List.of(), List.of());
        }
        if (failures > 0) {
            return result(Verdict.FAIL, checked, doubts);
        }
        if (rule.needsLiveBench() && !judging.isLive()) {
            return result(Verdict.NOT_OBSERVED, 0, List.of());
        }
        List<Violation> open = Stream.concat(doubts.stream(), gap.stream()).toList();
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
