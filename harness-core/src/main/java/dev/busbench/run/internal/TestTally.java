package dev.busbench.run.internal;

import dev.busbench.record.internal.Cause;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.RuleRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One test's results over the rounds of a soak, in a fixed amount of memory. */
final class TestTally {
    /** A test may put changing values into its figures' names. */
    private static final int MOST_FIGURES = 500;

    private static final int MOST_CAUSES = 10;

    /** The first round that showed each cause, and what it said. */
    private final Map<List<Object>, Map.Entry<String, String>> causes = new LinkedHashMap<>();

    private final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
    private final Map<String, RuleRecord> rules = new LinkedHashMap<>();
    private final Map<String, TimingRecord> figures = new LinkedHashMap<>();
    /** The first round with the worst outcome. The sum shows its message, trace and violations. */
    private TestRecord worst;

    private @Nullable String trace;
    private String where = "";
    private long wallNs;
    private long benchNs;
    private long transactions;
    private long observations;
    private long repliesOwed;
    private long repliesGiven;
    private List<Fact> notJudged = List.of();

    TestTally(TestRecord first) {
        worst = first;
    }

    long count(Outcome outcome) {
        return outcomes.getOrDefault(outcome, 0L);
    }

    /** Whether a round that did not pass went wrong in a new way. Other numbers in the same words are no new way. */
    boolean noteCause(TestRecord test, String round) {
        List<Object> key = List.of(
                test.verdict(), (Cause.key(test) + " " + Cause.sequel(test)).replaceAll("[-\\w.]*\\d[\\w.]*", "#"));
        long alike = causes.keySet().stream()
                .filter(known -> known.get(0) == test.verdict())
                .count();
        return alike < MOST_CAUSES && causes.putIfAbsent(key, Map.entry(round, test.message())) == null;
    }

    private String otherCauses() {
        return causes.values().stream()
                .filter(cause -> !cause.getKey().equals(where))
                .map(cause -> "\nin " + cause.getKey() + ": " + cause.getValue())
                .collect(Collectors.joining());
    }

    void add(TestRecord test, String round, @Nullable String keptTrace) {
        if (outcomes.isEmpty() || test.verdict().compareTo(worst.verdict()) > 0) {
            worst = test;
            where = round;
            trace = keptTrace;
        }
        outcomes.merge(test.verdict(), 1L, Long::sum);
        wallNs += test.wallNs();
        benchNs += test.benchNs();
        transactions += test.transactions();
        observations += test.observations();
        repliesOwed += test.repliesOwed();
        repliesGiven += test.repliesGiven();
        // A test that is skipped in every round is still one test.
        notJudged = NotJudged.merge(Stream.concat(
                notJudged.stream(),
                test.notJudged().stream()
                        .filter(fact -> fact.subject().isEmpty()
                                || notJudged.stream().noneMatch(own -> own.kind() == fact.kind()))
                        .map(fact -> fact.kind().isAboutTraffic()
                                ? new Fact(fact.kind(), fact.count(), "", "in " + round + " " + fact.detail())
                                : fact)));
        test.rules().forEach(rule -> rules.merge(rule.id(), rule, RuleRecord::and));
        if (!test.verdict().isCutShort()) {
            test.timings().forEach(timing -> addFigure("timing ", timing));
            test.measurements().forEach(value -> TimingRecord.of(value).ifPresent(one -> addFigure("value ", one)));
        }
    }

    private void addFigure(String kind, TimingRecord figure) {
        String key = kind + figure.name() + " " + figure.unit();
        if (figure.count() > 0 && (figures.size() < MOST_FIGURES || figures.containsKey(key))) {
            figures.merge(key, figure, TimingRecord::and);
        }
    }

    TestRecord sum() {
        String rounds = outcomes.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
        return new TestRecord(
                worst.name(),
                worst.className(),
                worst.profile(),
                worst.suite(),
                worst.dut(),
                worst.verdict(),
                worst.verdict().compareTo(Outcome.PASS) <= 0
                        ? worst.message()
                        : "rounds: " + rounds + "; first in " + where + "\n" + worst.message() + otherCauses(),
                wallNs,
                benchNs,
                transactions,
                rules.values().stream().map(this::withPlacesOfWorst).toList(),
                worst.measurements(),
                List.copyOf(figures.values()),
                trace,
                worst.answers(),
                observations,
                repliesOwed,
                repliesGiven,
                notJudged);
    }

    private RuleRecord withPlacesOfWorst(RuleRecord sum) {
        Optional<RuleRecord> own = worst.rules().stream()
                .filter(rule -> rule.id().equals(sum.id()))
                .findFirst();
        return new RuleRecord(
                sum.id(),
                sum.profile(),
                sum.number(),
                sum.side(),
                sum.verdict(),
                sum.checked(),
                sum.failures(),
                own.map(RuleRecord::violations).orElse(List.of()),
                own.map(RuleRecord::doubts).orElse(List.of()));
    }
}
