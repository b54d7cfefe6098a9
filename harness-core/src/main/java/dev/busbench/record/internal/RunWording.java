package dev.busbench.record.internal;

import dev.busbench.output.internal.Plural;
import dev.busbench.verdict.internal.Outcome;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How a run is summed up, the same on the console and on a page. */
public final class RunWording {
    /** The bench of a record that is of a capture. */
    public static final String CAPTURE = "capture";

    private RunWording() {}

    /** Its tests and transactions, and its bench. */
    public static String counts(RunRecord record) {
        String transactions = Plural.of(record.transactions(), "transaction");
        if (record.bench().equals(CAPTURE)) {
            return transactions;
        }
        Map<Outcome, Long> tests = record.tests().stream()
                .collect(Collectors.groupingBy(
                        TestRecord::verdict,
                        () -> new TreeMap<>(Comparator.<Outcome>reverseOrder()),
                        Collectors.counting()));
        String outcomes = tests.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
        return tests.isEmpty()
                ? "no test ran"
                : "%s (%s), %son the %s bench"
                        .formatted(
                                Plural.of(record.tests().size(), "test"),
                                outcomes,
                                record.rules().isEmpty() && record.transactions() == 0 ? "" : transactions + ", ",
                                record.bench());
    }
}
