package dev.busbench.assertion;

import dev.busbench.input.Names;
import java.util.List;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a trace's whole transactions, each as the text that labels it on the waveform. */
public final class TransactionsAssert extends AbstractAssert<TransactionsAssert, List<String>> {

    TransactionsAssert(List<String> texts) {
        super(texts, TransactionsAssert.class);
    }

    /** There are exactly this many. */
    public TransactionsAssert hasCount(int count) {
        if (actual.size() != count) {
            throw failure("expected %d transactions, but saw %d: %s", count, actual.size(), Names.list(actual));
        }
        return this;
    }

    /** They are these, in this order. */
    public TransactionsAssert are(String... expected) {
        for (int i = 0; i < Math.min(expected.length, actual.size()); i++) {
            if (!actual.get(i).equals(expected[i])) {
                throw failure("transaction %d is '%s', but must be '%s'", i + 1, actual.get(i), expected[i]);
            }
        }
        return hasCount(expected.length);
    }

    /** At least one has this in its text. */
    public TransactionsAssert include(String text) {
        if (actual.stream().noneMatch(transaction -> transaction.contains(text))) {
            throw failure("no transaction has '%s'; saw: %s", text, Names.list(actual));
        }
        return this;
    }
}
