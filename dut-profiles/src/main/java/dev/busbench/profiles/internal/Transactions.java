package dev.busbench.profiles.internal;

import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import java.util.function.Supplier;

/** Counts a monitor's transactions, and labels them on the waveform. */
public final class Transactions {
    private Transactions() {}

    /** Counts a transaction, unless the capture cuts it. Either way, the violations that follow are placed in it. */
    public static void count(Judging judging, boolean isCut, Supplier<String> detail) {
        if (isCut) {
            judging.cutTransaction();
        } else {
            judging.transaction(detail);
        }
    }

    /** The text is made only if a waveform is drawn. */
    public static void label(Judging judging, long start, long end, Supplier<String> text, boolean isError) {
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(Annotation.TRANSACTIONS, start, end, text.get(), isError));
        }
    }
}
