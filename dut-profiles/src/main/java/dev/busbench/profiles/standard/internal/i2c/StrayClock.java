package dev.busbench.profiles.standard.internal.i2c;

import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;

/** Judges the clock pulses of an I2C bus outside any transfer: those of one that the capture cuts, or that clear the bus. */
final class StrayClock {
    private static final String CLOCK = I2cSheet.SCL.name();
    private static final int BYTE = 9;
    private static final long NONE = Long.MIN_VALUE;

    private final Judging judging;
    private final Gauge rate;
    private final Gauge low;
    private final Gauge high;
    private long pulses;
    private long rise = NONE;
    private long fall = NONE;
    private boolean hasTransfer;
    private boolean isFree;

    StrayClock(Judging judging, Gauge rate, Gauge low, Gauge high) {
        this.judging = judging;
        this.rate = rate;
        this.low = low;
        this.high = high;
    }

    /** A stop came, at the end of a transfer that was seen whole or not. */
    void stopped(boolean isWhole) {
        hasTransfer |= isWhole;
        isFree = true;
        pulses = 0;
        rise = NONE;
        fall = NONE;
    }

    boolean isQuiet() {
        return pulses == 0;
    }

    void rose(long time) {
        pulses++;
        if (isClock() && fall != NONE) {
            low.addIfWrong(fall, time, CLOCK);
        }
        if (isClock() && rise != NONE) {
            rate.addIfWrong(rise, time, CLOCK);
        }
        rise = time;
        if (!isFree && pulses == 2) {
            CoverageLog.of(judging).cut(time, CLOCK);
        } else if (isFree && pulses == BYTE + 2) {
            // Nine pulses clear a bus, and the stop after them takes one more.
            CoverageLog.of(judging).leftOut(time, CLOCK, () -> "SCL runs with no start before it");
        }
    }

    void fell(long time) {
        if (isClock() && rise != NONE) {
            high.addIfWrong(rise, time, CLOCK);
        }
        fall = time;
    }

    /** A few edges before the first transfer may be those of a supply that comes up. */
    private boolean isClock() {
        return hasTransfer || pulses >= BYTE;
    }
}
