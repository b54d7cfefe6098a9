package dev.busbench.profiles.standard.internal.i2c;

import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.trace.Nanos;
import org.jspecify.annotations.Nullable;

/** Watches for a line of an I2C bus that stays low while the clock stands still. */
final class StuckWatch {
    /** A capture may end in a pause of this length, or of some times the longest before, without a word. */
    private static final long USUAL_PAUSE = Nanos.millis(1);

    private final Judging judging;
    private final Findings findings;
    private final long limit;
    private long since;
    private @Nullable Line low;
    private long longest;

    StuckWatch(Judging judging) {
        this.judging = judging;
        findings = judging.findings(I2cSheet.NOT_STUCK);
        long stuck = judging.settings().get(I2cSheet.STUCK);
        double stretch = I2cSheet.T_STRETCH.limits(judging.settings()).max();
        // A stretch that the user allows is no stuck clock.
        limit = Double.isFinite(stretch) ? Math.max(stuck, (long) stretch) : stuck;
    }

    /** SCL moved, or SDA did while SCL is high; {@code line} is the one that is low now, if any. */
    void moved(long time, @Nullable Line line) {
        if (low != null && time - since > longest) {
            if (time - since > limit) {
                fail(time, low);
            } else {
                longest = time - since;
            }
        }
        since = time;
        low = line;
    }

    /** The low that is being timed is no stuck line. */
    void forget() {
        low = null;
    }

    void released() {
        findings.pass();
    }

    void end(long time) {
        Line line = low;
        if (line != null && time - since > limit) {
            fail(time, line);
        } else if (line != null && time - since > Math.max(USUAL_PAUSE, 2 * longest)) {
            CoverageLog.of(judging)
                    .leftOut(
                            since,
                            line.name(),
                            () -> line.name() + " has been low for " + Nanos.format((double) (time - since))
                                    + " when the capture ends; capture for longer, to see whether the bus is stuck");
        }
    }

    private void fail(long time, Line line) {
        findings.fail(
                since,
                line.name(),
                () -> line.name() + " stayed low for " + Nanos.format((double) (time - since))
                        + " with no edge on the clock; the bus counts as stuck after " + Nanos.format((double) limit));
    }
}
