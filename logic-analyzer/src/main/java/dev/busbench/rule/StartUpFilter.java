package dev.busbench.rule;

import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Keeps the monitors from a trace's start-ups, and accounts for each start-up in which a line carried something. */
final class StartUpFilter implements EdgeSink {
    /** One change is a line that takes its idle level. */
    private static final int PULSE = 2;

    private final Deque<StartUpSpan> spans;
    private final GapSplitter splitter;
    private final CoverageLog coverage;
    private final List<Line> lines;
    private final int[] changes;
    private boolean isWithin;
    private boolean isListed;

    StartUpFilter(List<StartUpSpan> spans, List<Line> lines, GapSplitter splitter, CoverageLog coverage) {
        this.spans = new ArrayDeque<>(spans);
        this.splitter = splitter;
        this.coverage = coverage;
        this.lines = lines;
        this.changes = new int[lines.size()];
    }

    @Override
    public void change(long time, int channel, Level level) {
        advanceTo(time);
        if (isWithin && !isListed && level.isKnown() && ++changes[channel] == PULSE) {
            isListed = true;
            coverage.startUp(time, lines.get(channel).name());
        }
        splitter.change(time, channel, level);
    }

    @Override
    public void note(long time, Note note) {
        advanceTo(time);
        splitter.note(time, note);
    }

    @Override
    public void end(long time) {
        advanceTo(time);
        splitter.end(time);
    }

    private void advanceTo(long time) {
        while (!spans.isEmpty()
                && time > (isWithin ? spans.element().to() : spans.element().from())) {
            if (isWithin) {
                splitter.resume(spans.remove().to());
            } else {
                splitter.suspend(spans.element().from());
                Arrays.fill(changes, 0);
                isListed = false;
            }
            isWithin = !isWithin;
        }
    }
}
