package dev.busbench.junit.internal;

import dev.busbench.dut.internal.BoardIdentity;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.JudgementFacts;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what one test reports to the verdict policy. */
final class SessionFacts {
    private final BoardAccess board;
    private final MeasurementLog measurements;
    private final BoardIdentity identity;
    private EarlierTests earlier = EarlierTests.NONE;
    private long observations;

    SessionFacts(BoardAccess board, MeasurementLog measurements, BoardIdentity identity) {
        this.board = board;
        this.measurements = measurements;
        this.identity = identity;
    }

    /** The test has seen the device do something. */
    void observed() {
        observations++;
    }

    /** The test is over, and the next counts from here. Returns its own share of the judgement. */
    Judgement endTest(Judgement whole) {
        Judgement own = earlier.without(whole);
        earlier = new EarlierTests(whole, ofBoard(whole, List.of()));
        return own;
    }

    /** What the bench has seen since it was opened, with one count of each kind. */
    private List<Fact> ofBoard(Judgement judgement, List<Fact> ofThrown) {
        List<Fact> facts = new ArrayList<>(board.facts(ofThrown));
        facts.addAll(JudgementFacts.of(judgement));
        long observed = Fact.total(facts, Fact.Kind.OBSERVED)
                + observations
                - board.buses().unanswered();
        facts.removeIf(fact -> fact.kind() == Fact.Kind.OBSERVED);
        facts.add(Fact.counted(Fact.Kind.OBSERVED, Math.max(0, observed)));
        return facts;
    }

    List<Fact> of(Judgement judgement, List<Fact> ofThrown) {
        List<Fact> facts = new ArrayList<>(earlier.without(ofBoard(judgement, ofThrown)));
        facts.add(Fact.counted(Fact.Kind.OBSERVED, Math.max(0, measurements.taken() - board.unmoved())));
        Stream.concat(
                        measurements.facts().stream(),
                        identity.refusal().stream().map(why -> Fact.of(Fact.Kind.UNDECIDED, why)))
                .filter(own -> ofThrown.stream()
                        .noneMatch(told ->
                                told.kind() == own.kind() && told.detail().endsWith(own.detail())))
                .forEach(facts::add);
        Set<String> broken = judgement.with(Verdict.FAIL).stream()
                .map(result -> result.rule().id())
                .collect(Collectors.toSet());
        ofThrown.stream().filter(fact -> !broken.contains(fact.subject())).forEach(facts::add);
        return facts;
    }
}
