package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.profiles.asic.AsicLines;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.trace.Nanos;

/** The level of FAIL: that it comes when it is owed, and is gone when the sweep resumes. */
final class FailChecks {
    private static final long NONE = Long.MAX_VALUE;

    private final Findings signal;
    private final Tally delay;
    private final long within;
    private final long resolution;
    private long owedSince = NONE;
    private int lost;

    FailChecks(Judging judging) {
        signal = judging.findings(AsicRules.FAILURE_SIGNAL);
        within = judging.settings().get(AsicParameters.FAIL_WITHIN);
        delay = judging.timing("FAIL delay", Limits.atMost(Quantity.nanos(within)));
        resolution = judging.resolution();
    }

    void owe(long windowCloses, int address) {
        owedSince = windowCloses;
        lost = address;
    }

    boolean isOwed() {
        return owedSince != NONE;
    }

    void forgive() {
        owedSince = NONE;
    }

    void advanceTo(long time) {
        if (time - within - resolution > owedSince) {
            int address = lost;
            signal.fail(
                    owedSince + within,
                    AsicLines.FAIL,
                    () -> "FAIL was not raised within " + Nanos.format(within)
                            + " of the last failed retry of peripheral " + address);
            forgive();
        }
    }

    /** FAIL rose, and had a cause. */
    void rose(long time) {
        if (isOwed()) {
            long took = Math.max(0, time - owedSince);
            signal.report(
                    delay.add(time, took),
                    owedSince + within,
                    AsicLines.FAIL,
                    () -> "FAIL rose " + Nanos.format(took) + " after the last reply window closed; it must take "
                            + delay.limits());
            forgive();
        }
    }

    void roseFalsely(long time, String when) {
        signal.fail(time, AsicLines.FAIL, () -> "FAIL rose " + when + "; only a failed last retry may raise it");
    }

    void resumed(long time, boolean raised) {
        signal.check(
                !raised,
                time,
                AsicLines.FAIL,
                () -> "the sweep resumed with FAIL still raised; it must be cleared first");
    }

    /** A retry was answered, and FAIL had not risen. */
    void rightlyLow() {
        signal.pass();
    }
}
