package dev.busbench.profiles.standard.internal.spi;

import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;

/** Judges where an SPI clock rests. If the user gave no mode, the wrong level only shows that one is needed. */
final class IdleLevel {
    private static final String CLOCK = SpiSheet.CLK.name();

    private final Judging judging;
    private final boolean idlesHigh;
    private long since;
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

    void start(long time) {
        since = time;
    }

    /** The clock has been at a level until now. */
    void held(long time, boolean high) {
        if (high == idlesHigh) {
            longestIdle = Math.max(longestIdle, time - since);
        } else if (time - since > longestActive) {
            longestActive = time - since;
            longestActiveAt = since;
        }
        since = time;
    }

    /** With no select to go by, the level shows in the pauses. */
    void checkPauses() {
        if (longestIdle > 0 && longestActive > 3 * longestIdle) {
            check(false, longestActiveAt, "in its pauses");
        }
    }
}
