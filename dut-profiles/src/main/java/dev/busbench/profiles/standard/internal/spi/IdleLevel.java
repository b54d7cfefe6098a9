package dev.busbench.profiles.standard.internal.spi;

import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;

/** Judges where an SPI clock rests. If the user gave no mode, the wrong level only shows that one is needed. */
final class IdleLevel {
    private static final String CLOCK = SpiSheet.CLK.name();

    private final Judging judging;
    private final boolean idlesHigh;
    private long since = Long.MIN_VALUE;
    private long shortestActive = Long.MAX_VALUE;
    private long longestIdle;
    private long longestActive;
    private long longestActiveAt;

    IdleLevel(Judging judging, boolean idlesHigh) {
        this.judging = judging;
        this.idlesHigh = idlesHigh;
    }

    void check(boolean wasIdle, long time, String when) {
        String seen = "the clock was " + (idlesHigh ? "low " : "high ") + when;
        if (wasIdle || judging.settings().isChosen(SpiSheet.CPOL)) {
            judging.findings(SpiSheet.CLOCK_IDLE).check(wasIdle, time, CLOCK, () -> seen);
        } else {
            CoverageLog.of(judging)
                    .leftOut(time, CLOCK, () -> seen + "; give the mode, as with --set cpol=1 --set cpha=1");
        }
    }

    /** The clock has been at a level until now. */
    void held(long time, boolean high) {
        // Before its first edge, the pin may not have been set up.
        long nanos = since == Long.MIN_VALUE ? 0 : time - since;
        if (high == idlesHigh) {
            longestIdle = Math.max(longestIdle, nanos);
        } else if (nanos > 0) {
            shortestActive = Math.min(shortestActive, nanos);
            longestActiveAt = nanos > longestActive ? since : longestActiveAt;
            longestActive = Math.max(longestActive, nanos);
        }
        since = time;
    }

    /** With no select to go by, the level shows in the pauses. */
    void checkPauses() {
        if (longestIdle > 0 && longestActive / 2 - longestIdle > shortestActive) {
            check(false, longestActiveAt, "in its pauses");
        }
    }
}
