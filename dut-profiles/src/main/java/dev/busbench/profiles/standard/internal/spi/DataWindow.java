package dev.busbench.profiles.standard.internal.spi;

import dev.busbench.profiles.standard.internal.Figure;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.timing.Verdict;

/** Times one data line of an SPI bus around the sampling edges. */
final class DataWindow {
    private static final long NONE = Long.MIN_VALUE;

    private final String line;
    private final Gauge setUp;
    private final Gauge hold;
    private final boolean isExact;
    private long changed = NONE;
    private long sampled = NONE;
    private long unknownAt = NONE;
    private boolean wasKnown;

    DataWindow(Line line, Figure setUp, Figure hold, Judging judging) {
        this.line = line.name();
        this.setUp = new Gauge(setUp, judging);
        this.hold = new Gauge(hold, judging);
        isExact = judging.resolution() == 0;
    }

    /** One instant, in which the line may have changed and the clock may have sampled it. */
    void at(long time, boolean changes, boolean samples) {
        if (changes) {
            if (sampled != NONE) {
                hold.add(sampled, time, line);
            }
            sampled = NONE;
            changed = time;
        }
        if (!samples) {
            return;
        }
        if (changes) {
            both(time);
        } else if (changed != NONE) {
            setUp.add(changed, time, line);
        }
        changed = NONE;
        sampled = time;
    }

    void sampledAs(long time, boolean isKnown) {
        wasKnown |= isKnown;
        unknownAt = unknownAt == NONE ? time : unknownAt;
    }

    /** A line may float through a whole select, but one that always does has kept no limit. */
    void end(Judging judging) {
        if (!wasKnown
                && unknownAt != NONE
                && judging.has(line)
                && (setUp.limits().isBounded() || hold.limits().isBounded())) {
            CoverageLog.of(judging).leftOut(unknownAt, line, () -> line + " has no level at any sampling edge");
        }
    }

    /** The change came just before the edge or just after it. That is a sure fault only if it is one either way. */
    private void both(long time) {
        if (isExact || (setUp.verdictOf(0) == Verdict.FAIL && hold.verdictOf(0) == Verdict.FAIL)) {
            setUp.add(time, time, line);
            hold.add(time, time, line);
        } else {
            setUp.unordered(time, line);
            hold.unordered(time, line);
        }
    }
}
