package dev.busbench.profiles.standard.internal;

import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;

/** Counts the pulses on a line that are too short for bits. A receiver passes over a lone one, but a burst is traffic at another rate. */
public final class Glitches {
    private static final int BURST = 4;

    private final Judging judging;
    private final String line;
    private final String subject;
    private final double window;
    private long first;
    private int count;

    /** A burst lies within {@code window} nanoseconds; {@code subject} is what the message calls the line. */
    public Glitches(Judging judging, String line, String subject, double window) {
        this.judging = judging;
        this.line = line;
        this.subject = subject;
        this.window = window;
    }

    public void add(long start, long end) {
        if (count == 0 || (double) (end - first) > window) {
            first = start;
            count = 0;
        }
        if (++count == BURST) {
            CoverageLog.of(judging)
                    .leftOut(first, line, () -> subject + " has a burst of pulses that are too short for bits");
        }
    }
}
