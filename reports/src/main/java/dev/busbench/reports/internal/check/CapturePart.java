package dev.busbench.reports.internal.check;

import dev.busbench.filter.Window;
import dev.busbench.rule.Judge;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Capture;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.internal.StopReading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A bounded part of a capture, under the profile's line names, with its decoded labels. A short capture fits whole. */
record CapturePart(Trace trace, List<Annotation> annotations) {
    private static final int CHANGES_EACH_SIDE = 100_000;

    /** The part around an instant, or else the start. Nothing after it is read. */
    static CapturePart around(Optional<Long> instant, Judge judge, Capture capture) {
        Capture lines = judge.asLines(capture);
        Bounds bounds = new Bounds(instant.orElse(Long.MIN_VALUE));
        StopReading.around(() -> lines.stream(bounds));
        Trace trace = Trace.window(lines, bounds.from(), bounds.to);
        List<Annotation> annotations = new ArrayList<>();
        judge.judge(new Window(capture, Long.MIN_VALUE, bounds.to), annotation -> {
            if (annotation.end() >= trace.start() && annotation.start() <= trace.end()) {
                annotations.add(annotation);
            }
        });
        return new CapturePart(trace, annotations);
    }

    /** Finds the times that lie a fixed number of changes before and after an instant. */
    private static final class Bounds implements EdgeSink {
        private final long instant;
        private final long[] recent = new long[CHANGES_EACH_SIDE];
        private long first = Long.MAX_VALUE;
        private long before;
        private long after;
        private long to = Long.MAX_VALUE;

        Bounds(long instant) {
            this.instant = instant;
        }

        @Override
        public void change(long time, int channel, Level level) {
            first = Math.min(first, time);
            if (time < instant) {
                recent[(int) (before++ % recent.length)] = time;
            } else if (++after == CHANGES_EACH_SIDE) {
                to = time;
                throw new StopReading();
            }
        }

        @Override
        public void end(long time) {
            first = Math.min(first, time);
        }

        long from() {
            return before > recent.length ? recent[(int) (before % recent.length)] : first;
        }
    }
}
