package dev.busbench.record.internal;

import dev.busbench.input.Names;
import dev.busbench.output.internal.Plural;
import dev.busbench.verdict.internal.Fact;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts what a verdict does not cover into words, the same for the terminal, the report and the certificate. */
public final class NotJudged {
    private static final int MOST_NAMED = 3;

    private NotJudged() {}

    /** Facts of one kind and subject as one, in the order of the kinds. Skipped tests stay apart. */
    public static List<Fact> merge(Stream<Fact> facts) {
        Map<List<Object>, Fact> merged = new LinkedHashMap<>();
        facts.sorted(Comparator.comparing(Fact::kind))
                .forEach(fact -> merged.merge(
                        List.of(fact.kind(), fact.subject(), fact.subject().isEmpty() ? "" : fact.detail()),
                        fact,
                        Fact::plus));
        return List.copyOf(merged.values());
    }

    /** The counts on one line, such as {@code 2 rules not observed, 1 exchange cut}; empty if there are none. */
    public static String counts(List<Fact> facts) {
        return byLabel(facts).values().stream().map(NotJudged::count).collect(Collectors.joining(", "));
    }

    /** The same, with the names of the tests that could not run. */
    public static String summary(List<Fact> facts) {
        return byLabel(facts).values().stream()
                .map(own -> count(own) + names(own))
                .collect(Collectors.joining(", "));
    }

    /** A line for each kind of traffic and each skipped test, with the reason. */
    public static List<String> lines(List<Fact> facts) {
        return byLabel(facts).values().stream().flatMap(NotJudged::describe).toList();
    }

    private static Stream<String> describe(List<Fact> facts) {
        Fact first = facts.get(0);
        return switch (first.kind()) {
            case RULE_NOT_OBSERVED, NOT_CHOSEN ->
                Stream.of(count(facts) + ": "
                        + Names.list(facts.stream().map(Fact::subject).toList()));
            case NOT_REACHED ->
                Stream.of(count(facts) + ", as " + first.detail() + ": "
                        + Names.list(facts.stream()
                                .map(fact -> "'" + fact.subject() + "'")
                                .toList()));
            case BENCH_LIMIT -> facts.stream().map(fact -> "a limit of the bench: " + fact.detail());
            case CUT -> Stream.of(count(facts) + " by the start or the end of the recording, or by a gap");
            case LEFT_OUT, PROVOKED, DOUBTFUL_REPLY, UNLISTED_ADDRESS, START_UP ->
                Stream.of(count(facts) + "; the first is " + first.detail());
            default ->
                facts.stream()
                        .map(fact -> "the test '" + fact.subject()
                                + (fact.kind() == Fact.Kind.WAIVED || fact.kind() == Fact.Kind.SKIPPED ? "' is " : "' ")
                                + label(fact.kind()) + ": " + fact.detail());
        };
    }

    private static Map<String, List<Fact>> byLabel(List<Fact> facts) {
        return facts.stream()
                .collect(Collectors.groupingBy(fact -> label(fact.kind()), LinkedHashMap::new, Collectors.toList()));
    }

    private static String count(List<Fact> facts) {
        Fact.Kind kind = facts.get(0).kind();
        long count = facts.stream().mapToLong(Fact::count).sum();
        String things = switch (kind) {
            case RULE_NOT_OBSERVED -> Plural.of(count, "rule");
            case NOT_CHOSEN -> Plural.of(count, "suite");
            case CUT -> Plural.of(count, "exchange");
            case LEFT_OUT, PROVOKED -> Plural.of(count, "frame");
            case DOUBTFUL_REPLY -> count + (count == 1 ? " reply" : " replies");
            case UNLISTED_ADDRESS -> Plural.of(count, "request");
            case START_UP -> Plural.of(count, "start-up");
            case BENCH_LIMIT -> Plural.of(facts.size(), "limit");
            default -> Plural.of(count, "test");
        };
        return things + " " + label(kind);
    }

    /** The tests that did not run are named even on one line, as they are what a user can mend. */
    private static String names(List<Fact> facts) {
        Fact.Kind kind = facts.get(0).kind();
        if (kind != Fact.Kind.NOT_CHOSEN
                && kind != Fact.Kind.NOT_RUN
                && kind != Fact.Kind.REQUIRED_NOT_RUN
                && kind != Fact.Kind.WAIVED) {
            return "";
        }
        return facts.stream()
                .sorted(Comparator.comparing(Fact::kind).reversed())
                .limit(MOST_NAMED)
                .map(fact -> Names.quote(fact.subject()))
                .collect(Collectors.joining(", ", " (", facts.size() > MOST_NAMED ? ", ...)" : ")"));
    }

    private static String label(Fact.Kind kind) {
        return switch (kind) {
            case RULE_NOT_OBSERVED -> "not observed";
            case CUT -> "cut";
            case LEFT_OUT -> "left out";
            case PROVOKED -> "disturbed on purpose";
            case DOUBTFUL_REPLY -> "in doubt";
            case UNLISTED_ADDRESS -> "to an unlisted address";
            case START_UP -> "with traffic";
            case NOT_CHOSEN -> "not chosen";
            case BENCH_LIMIT -> "of the bench";
            case NOT_APPLICABLE -> "did not apply";
            case NOT_REACHED -> "not run";
            case NOT_RUN, REQUIRED_NOT_RUN -> "could not run";
            default -> kind.toString();
        };
    }
}
