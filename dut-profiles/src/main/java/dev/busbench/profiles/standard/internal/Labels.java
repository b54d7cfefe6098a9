package dev.busbench.profiles.standard.internal;

import dev.busbench.decode.Word;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Draws what a monitor reads on the waveform. */
public final class Labels {
    private Labels() {}

    /** The monitor, and beside it a decoder whose words become labels if anybody reads those. */
    public static EdgeSink beside(EdgeSink monitor, Judging judging, Function<Consumer<Word>, EdgeSink> reader) {
        if (!judging.wantsAnnotations()) {
            return monitor;
        }
        EdgeSink decoder = reader.apply(word -> judging.annotate(word.annotation()));
        return new EdgeSink() {
            @Override
            public void change(long time, int channel, Level level) {
                monitor.change(time, channel, level);
                decoder.change(time, channel, level);
            }

            @Override
            public void end(long time) {
                monitor.end(time);
                decoder.end(time);
            }
        };
    }

    /** Counts the transaction that has begun, and labels it. */
    public static void transaction(Judging judging, long start, long end, Supplier<String> text) {
        judging.transactionEnds();
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(Annotation.TRANSACTIONS, start, end, text.get(), false));
        }
    }
}
