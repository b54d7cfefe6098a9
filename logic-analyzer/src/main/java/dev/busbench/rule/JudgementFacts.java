package dev.busbench.rule;

import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** What a judgement reports to the verdict policy. */
@API(status = API.Status.INTERNAL)
public final class JudgementFacts {
    private JudgementFacts() {}

    /** Those of a test's whole trace. */
    public static List<Fact> of(Judgement judgement) {
        List<Fact> facts = new ArrayList<>(ofRules(judgement, rule -> true));
        facts.add(Fact.counted(Fact.Kind.OBSERVED, judgement.transactions()));
        facts.addAll(ofCoverage(judgement.coverage()));
        return facts;
    }

    /** Only those about the replies that were owed, and what was not judged. */
    public static List<Fact> ofCoverage(Coverage coverage) {
        List<Fact> facts = new ArrayList<>();
        facts.add(Fact.counted(Fact.Kind.REPLIES_OWED, coverage.repliesOwed()));
        facts.add(Fact.counted(Fact.Kind.REPLIES_GIVEN, coverage.repliesGiven()));
        coverage.omissions().forEach(omission -> facts.add(of(omission)));
        return facts;
    }

    /** Those of a capture, which has no assertions: its transactions show nothing unless they put some rule to the test. */
    public static List<Fact> ofCapture(Judgement judgement) {
        List<Fact> facts = of(judgement);
        if (judgement.transactions() > 0
                && judgement.with(Verdict.NOT_OBSERVED).size()
                        == judgement.rules().size()) {
            facts.add(Fact.of(Fact.Kind.UNDECIDED, "the capture put none of the rules to the test"));
        }
        return facts;
    }

    /** Only those about some of the rules, and the gaps. */
    public static List<Fact> ofRules(Judgement judgement, Predicate<Rule> chosen) {
        List<Fact> facts = new ArrayList<>();
        add(facts, Fact.Kind.RULE_FAILED, judgement.with(Verdict.FAIL), chosen);
        if (judgement.gaps() == 0) {
            List<RuleResult> open = judgement.with(Verdict.INCONCLUSIVE).stream()
                    .filter(result -> !hasOnlyDoubtfulReplies(result, judgement.coverage()))
                    .toList();
            add(facts, Fact.Kind.UNDECIDED, open, chosen);
        } else {
            // A gap leaves every rule inconclusive, which need be said only once.
            String first = judgement.firstViolation().map(Violation::toString).orElse("edges were lost");
            facts.add(new Fact(Fact.Kind.GAP, judgement.gaps(), "", first));
        }
        add(facts, Fact.Kind.RULE_NOT_OBSERVED, judgement.with(Verdict.NOT_OBSERVED), chosen);
        return facts;
    }

    /** Those are a fact of their own. */
    private static boolean hasOnlyDoubtfulReplies(RuleResult result, Coverage coverage) {
        return coverage.omissions().stream()
                .anyMatch(omission -> omission.kind() == Omission.Kind.DOUBTFUL_REPLY
                        && result.doubts().contains(omission.first())
                        && result.doubts().size() == Math.min(omission.count(), Findings.MOST_KEPT));
    }

    private static void add(List<Fact> facts, Fact.Kind kind, List<RuleResult> results, Predicate<Rule> chosen) {
        results.stream()
                .filter(result -> chosen.test(result.rule()))
                .forEach(result -> facts.add(new Fact(kind, 1, result.rule().id(), result.describe())));
    }

    private static Fact of(Omission omission) {
        Fact.Kind kind = switch (omission.kind()) {
            case CUT -> Fact.Kind.CUT;
            case LEFT_OUT -> Fact.Kind.LEFT_OUT;
            case PROVOKED -> Fact.Kind.PROVOKED;
            case DOUBTFUL_REPLY -> Fact.Kind.DOUBTFUL_REPLY;
            case FOREIGN -> Fact.Kind.BENCH_ERROR;
            case START_UP -> Fact.Kind.START_UP;
            case UNLISTED_ADDRESS -> Fact.Kind.UNLISTED_ADDRESS;
        };
        return new Fact(kind, omission.count(), "", omission.first().toString());
    }
}
