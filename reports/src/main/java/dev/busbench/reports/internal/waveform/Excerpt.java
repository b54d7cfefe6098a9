package dev.busbench.reports.internal.waveform;

import dev.busbench.record.internal.Evidence;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a test's evidence that its report shows.
 *
 * @param trace the chosen lines over the span, in the order in which they are drawn
 * @param linesLeftOut how many more lines change in the span
 */
public record Excerpt(Span span, Trace trace, @Nullable Mark mark, int linesLeftOut) {
    private static final int MOST_WIRES = 16;
    private static final int MOST_CHANGES_ATTACHED = 4000;

    public static Excerpt of(Evidence evidence) {
        Mark mark = Mark.of(evidence).orElse(null);
        return of(evidence, Span.choose(evidence, mark), mark);
    }

    public static Excerpt of(Evidence evidence, Span span, @Nullable Mark mark) {
        Trace window = Trace.window(evidence.trace(), span.from(), span.to());
        LineChoice choice = new LineChoice(evidence.trace(), window);
        List<Integer> wires = choice.wires(evidence.test().profile(), mark == null ? "" : mark.line());
        List<Integer> shown = wires.stream()
                .limit(MOST_WIRES)
                .sorted()
                .flatMap(choice::withDriven)
                .toList();
        return new Excerpt(span, only(window, shown), mark, (int)
                wires.stream().skip(MOST_WIRES).filter(choice::changes).count());
    }

    /** The trace, narrowed around the mark until it is small enough to go into the page. */
    public Trace bounded() {
        Trace part = trace;
        long focus = mark != null && span.contains(mark.at()) ? mark.at() : span.from();
        for (long reach = span.length() / 2; part.size() > MOST_CHANGES_ATTACHED && reach > 0; reach /= 2) {
            part = Trace.window(part, Math.max(span.from(), focus - reach), focus + reach);
        }
        return part;
    }

    private static Trace only(Trace window, List<Integer> shown) {
        int[] positions =
                IntStream.range(0, window.channels().size()).map(shown::indexOf).toArray();
        TraceRecorder recorder =
                new TraceRecorder(shown.stream().map(window.channels()::get).toList());
        window.stream((time, channel, level) -> {
            if (positions[channel] >= 0) {
                recorder.change(time, positions[channel], level);
            }
        });
        return recorder.traceUntil(window.end());
    }
}
