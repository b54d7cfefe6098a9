package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorLines;
import dev.busbench.profiles.motor.MotorNote;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.function.Supplier;

/** Who may move which line, and when: rules 1 to 4 and 10. */
final class OwnershipChecks implements CallListener {
    private final Findings singleMaster;
    private final Findings masterClocks;
    private final Findings masterStartsStops;
    private final Findings masterFrames;
    private final Findings ackOnly;
    private final Tally release;
    private final long resolution;

    OwnershipChecks(Judging judging) {
        singleMaster = judging.findings(MotorBusRules.SINGLE_MASTER);
        masterClocks = judging.findings(MotorBusRules.MASTER_CLOCKS);
        masterStartsStops = judging.findings(MotorBusRules.MASTER_STARTS_STOPS);
        masterFrames = judging.findings(MotorBusRules.MASTER_FRAMES);
        ackOnly = judging.findings(MotorBusRules.ACK_ONLY);
        release = judging.timing(
                "DIN release", Limits.atMost(Quantity.nanos(judging.settings().get(MotorBusParameters.DIN_RELEASE))));
        resolution = judging.resolution();
    }

    @Override
    public void call(SlaveCall call) {
        Framing driven = call.phases().get(0).driven();
        if (driven != null) {
            singleMaster.check(
                    driven != Framing.IDLE, call.start(), "IO1", () -> "a transaction began while the master was idle");
        }
        boolean undisturbed = true;
        boolean quiet = true;
        for (FramingPhase phase : call.phases()) {
            undisturbed &= linesFollowMaster(phase);
            quiet &= phase.framing() == Framing.ACK || dinIsReleased(phase);
        }
        if (undisturbed && driven != null) {
            masterClocks.pass();
            masterFrames.pass();
        }
        if (quiet && call.isWhole()) {
            ackOnly.pass();
            masterStartsStops.pass();
        }
    }

    @Override
    public void idle(FramingPhase idle) {
        linesFollowMaster(idle);
        dinIsReleased(idle);
        idle.clocking()
                .firstEdge()
                .ifPresent(
                        at -> masterStartsStops.fail(at, "CLK", () -> "CLK moved while the bus was idle (framing 11)"));
    }

    private boolean linesFollowMaster(FramingPhase phase) {
        List<MotorNote.Overdriven> fights = phase.marks(MotorNote.Overdriven.class);
        for (MotorNote.Overdriven fight : fights) {
            String line = fight.line().name();
            Findings rule = fight.line().equals(MotorLines.CLK) ? masterClocks : masterFrames;
            rule.fail(
                    fight.at(), line, () -> line + " did not read as the master drove it; only the master may move it");
        }
        return fights.isEmpty();
    }

    private boolean dinIsReleased(FramingPhase phase) {
        for (MotorNote.DinLow low : phase.marks(MotorNote.DinLow.class)) {
            long held = low.to() - phase.ackEnded();
            boolean trailsAck = !low.fell() && low.from() == phase.ackEnded();
            Verdict verdict =
                    trailsAck ? release.add(low.to(), held) : release.limits().judge(held, resolution);
            if (verdict != Verdict.PASS) {
                long at = Math.max(
                        low.from(), phase.ackEnded() + (long) release.limits().max());
                Supplier<String> message = () -> trailsAck
                        ? "DIN stayed low for " + Nanos.format(held) + " after the ACK; it must be released within "
                                + Nanos.format(release.limits().max())
                        : "DIN " + (low.fell() ? "went" : "was") + " low " + during(phase.framing())
                                + "; a slave may send only its ACK";
                ackOnly.report(verdict, at, "DIN", message);
                if (phase.framing() == Framing.IDLE) {
                    masterStartsStops.report(verdict, at, "DIN", message);
                }
                return false;
            }
        }
        return true;
    }

    private static String during(Framing framing) {
        return switch (framing) {
                    case ADDRESS -> "during the address";
                    case ACK -> "during the ACK";
                    case COMMAND -> "during the command bytes";
                    case IDLE -> "while the bus was idle";
                }
                + " (framing " + framing + ")";
    }
}
