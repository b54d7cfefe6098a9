package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.profiles.asic.AsicFrame;
import dev.busbench.profiles.asic.AsicLines;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.Request;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;

/** Whether a switch-off clears the tap OUT. One that finds every output off shows nothing. */
final class SwitchOffChecks implements BusListener {
    private static final long NONE = Long.MAX_VALUE;

    private final Findings switchOff;
    private final Tally delay;
    private final long within;
    private final long resolution;
    private boolean on;
    private long since = NONE;

    SwitchOffChecks(Judging judging) {
        switchOff = judging.findings(AsicRules.SWITCH_OFF);
        within = judging.settings().get(AsicParameters.OFF_WITHIN);
        delay = judging.timing("switch-off delay", Limits.atMost(Quantity.nanos(within)));
        resolution = judging.resolution();
    }

    void output(long time, Level level) {
        on = level == Level.HIGH;
        if (since != NONE && level == Level.LOW) {
            long took = Math.max(0, time - since);
            switchOff.report(
                    delay.add(time, took),
                    since + within,
                    AsicLines.OUT,
                    () -> "the outputs cleared " + Nanos.format(took) + " after the switch-off; it must take "
                            + delay.limits());
        }
        since = on ? since : NONE;
    }

    @Override
    public void request(AsicFrame frame, Request request) {
        if (request.kind() == Request.Kind.SWITCH_OFF) {
            since = on ? Math.min(since, frame.end()) : NONE;
        } else if (request.kind() != Request.Kind.CHECK && frame.end() - within < since) {
            // It may set an output again before the time is up.
            since = NONE;
        }
    }

    @Override
    public void advanceTo(long time) {
        if (time - within - resolution > since) {
            switchOff.fail(
                    since + within,
                    AsicLines.OUT,
                    () -> "an output was still on " + Nanos.format(within) + " after the switch-off");
            since = NONE;
        }
    }
}
