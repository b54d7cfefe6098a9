package dev.busbench.verdict.internal;

import dev.busbench.output.internal.Plural;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Turns facts into the verdict of a test, a capture, a run or a board. Nothing else decides one. */
public final class VerdictPolicy {
    /** A single doubt stands alone only beside this many replies that came. */
    private static final int FEWEST_REPLIES = 5;

    private static final Set<Kind> SKIPS = EnumSet.of(
            Kind.SKIPPED, Kind.NOT_APPLICABLE, Kind.NOT_RUN, Kind.REQUIRED_NOT_RUN, Kind.WAIVED, Kind.NOT_REACHED);

    /** What the verdict is for. */
    public enum Scope {
        /** One test of a run, which sums up the tests' observations and doubts. */
        TEST,
        /** A test under Maven or an IDE, where there is no run to do that. */
        LONE_TEST,
        /** A run, or a capture. */
        RUN,
        /** A run with {@code --strict}, or the test of a board with a serial number. */
        STRICT_RUN;

        private boolean isRun() {
            return this == RUN || this == STRICT_RUN;
        }
    }

    private record Reason(Outcome outcome, String text) {}

    private final List<Fact> facts;
    private final Scope scope;

    private VerdictPolicy(List<Fact> facts, Scope scope) {
        this.facts = facts.stream().filter(fact -> fact.count() > 0).toList();
        this.scope = scope;
    }

    /** The verdict, with its reasons. */
    public static Ruling decide(List<Fact> facts, Scope scope) {
        return new VerdictPolicy(facts, scope).ruling();
    }

    /** The verdict of one rule or measurement among these facts: a failure that the harness may have caused is in doubt. */
    public static Verdict weigh(Verdict verdict, Kind failure, List<Fact> facts) {
        return verdict == Verdict.FAIL && isExcused(failure, facts) ? Verdict.INCONCLUSIVE : verdict;
    }

    /** Whether so many doubtful replies are more than a hiccup of the port or the master. */
    public static boolean recur(long doubts) {
        return doubts > 1;
    }

    /** An assertion or a measurement may fail for want of a gap's edges; no rule looks across one. */
    private static boolean isExcused(Kind failure, List<Fact> facts) {
        return Fact.total(facts, Kind.EDGES_LOST)
                                + Fact.total(facts, Kind.HARNESS_LATE)
                                + Fact.total(facts, Kind.BENCH_LIMIT)
                        > 0
                || (failure == Kind.CHECK_FAILED && Fact.total(facts, Kind.GAP) > 0);
    }

    private Ruling ruling() {
        List<Reason> reasons = new ArrayList<>();
        facts.forEach(fact -> reasons.add(weigh(fact)));
        reasons.add(silence());
        reasons.add(doubts());
        reasons.add(emptiness());
        Outcome weightiest = reasons.stream().map(Reason::outcome).reduce(Outcome.PASS, Outcome::and);
        boolean isSkipped =
                weightiest == Outcome.PASS && reasons.stream().anyMatch(reason -> reason.outcome() == Outcome.SKIPPED);
        Outcome outcome = isSkipped ? Outcome.SKIPPED : weightiest;
        return new Ruling(
                outcome,
                reasons.stream()
                        .filter(reason -> outcome != Outcome.PASS && reason.outcome() == outcome)
                        .map(Reason::text)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList(),
                facts.stream()
                        .filter(fact -> fact.kind() == Kind.RULE_NOT_OBSERVED
                                || fact.kind() == Kind.NOT_CHOSEN
                                || fact.kind() == Kind.BENCH_LIMIT
                                || fact.kind().isAboutTraffic()
                                || SKIPS.contains(fact.kind()))
                        .toList());
    }

    private Reason weigh(Fact fact) {
        return switch (fact.kind()) {
            case ABORTED -> new Reason(Outcome.ABORTED, fact.detail());
            case BENCH_ERROR -> new Reason(Outcome.ERROR, fact.detail());
            // A device that breaks a rule often upsets the test's code too, and that must not hide the failure.
            case TEST_CRASHED -> new Reason(hasFailure() ? Outcome.FAIL : Outcome.ERROR, fact.detail());
            case RULE_FAILED, CHECK_FAILED ->
                isFailure(fact)
                        ? new Reason(Outcome.FAIL, fact.detail())
                        : new Reason(Outcome.INCONCLUSIVE, "that may be why: " + fact.detail());
            case UNDECIDED, GAP, EDGES_LOST -> new Reason(Outcome.INCONCLUSIVE, fact.detail());
            case HARNESS_LATE -> objection(has(Kind.RULE_FAILED) || has(Kind.CHECK_FAILED), fact.detail());
            case BENCH_LIMIT ->
                objection(has(Kind.RULE_FAILED) || has(Kind.CHECK_FAILED), "a limit of the bench: " + fact.detail());
            case LEFT_OUT ->
                objection(
                        true, "no rule judged " + Plural.of(fact.count(), "frame") + "; the first is " + fact.detail());
            case PROFILE_UNTESTED -> objection(scope == Scope.STRICT_RUN, fact.detail());
            case SKIPPED, NOT_APPLICABLE, NOT_RUN, REQUIRED_NOT_RUN, WAIVED -> skip(fact);
            case NOT_REACHED -> scope.isRun() ? objection(true, "") : skip(fact);
            case OBSERVED,
                    REPLIES_OWED,
                    REPLIES_GIVEN,
                    RULE_NOT_OBSERVED,
                    CUT,
                    PROVOKED,
                    NOT_CHOSEN,
                    DOUBTFUL_REPLY,
                    START_UP,
                    UNLISTED_ADDRESS -> objection(false, "");
        };
    }

    private Reason skip(Fact fact) {
        if (!scope.isRun()) {
            return new Reason(Outcome.SKIPPED, fact.detail());
        }
        return objection(
                scope == Scope.STRICT_RUN && fact.kind() == Kind.REQUIRED_NOT_RUN,
                "the test '" + fact.subject() + "' could not run, and no bench file waives it: " + fact.detail());
    }

    private Reason silence() {
        long owed = Fact.total(facts, Kind.REPLIES_OWED);
        return objection(
                owed > 0 && !has(Kind.REPLIES_GIVEN),
                "not one reply came to " + Plural.of(owed, "request") + "; check the wiring and the addresses");
    }

    private Reason doubts() {
        long doubts = Fact.total(facts, Kind.DOUBTFUL_REPLY);
        long owed = Fact.total(facts, Kind.REPLIES_OWED);
        boolean lacksCompany = Fact.total(facts, Kind.REPLIES_GIVEN) < FEWEST_REPLIES && scope != Scope.TEST;
        return facts.stream()
                .filter(fact -> fact.kind() == Kind.DOUBTFUL_REPLY)
                .findFirst()
                .map(first -> objection(
                        recur(doubts) || lacksCompany,
                        doubts + " of " + owed + " replies " + (doubts == 1 ? "is" : "are") + " in doubt; the first is "
                                + first.detail()))
                .orElse(objection(false, ""));
    }

    private Reason emptiness() {
        return objection(
                scope.isRun() && !has(Kind.OBSERVED),
                "nothing was observed: no whole transaction, console match, measurement or timing");
    }

    private static Reason objection(boolean holds, String text) {
        return new Reason(holds ? Outcome.INCONCLUSIVE : Outcome.PASS, text);
    }

    private boolean hasFailure() {
        return facts.stream().anyMatch(this::isFailure);
    }

    private boolean isFailure(Fact fact) {
        return (fact.kind() == Kind.RULE_FAILED || fact.kind() == Kind.CHECK_FAILED) && !isExcused(fact.kind(), facts);
    }

    private boolean has(Kind kind) {
        return facts.stream().anyMatch(fact -> fact.kind() == kind);
    }
}
