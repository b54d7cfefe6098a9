package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.timing.Verdict;

/** The rules of a frame hold for both sides. This keeps a capture's judged side from failing for the other's frames. */
final class FrameBlame {
    private final ModbusFrameChecks checks;
    private final SenderFinder senders;
    private final CoverageLog coverage;
    private final boolean isLive;
    private final boolean judgesAll;
    private final Side judged;
    private final Side other;

    FrameBlame(Judging judging, ModbusFrameChecks checks, SenderFinder senders) {
        this.checks = checks;
        this.senders = senders;
        coverage = CoverageLog.of(judging);
        isLive = judging.isLive();
        // On a bench the other side is the harness, whose frames only a collision can damage.
        judgesAll = isLive || (coverage.isMasterJudged() && coverage.areSlavesJudged());
        judged = coverage.isMasterJudged() ? Side.MASTER : Side.SLAVES;
        other = coverage.isMasterJudged() ? Side.SLAVES : Side.MASTER;
    }

    /** Takes each frame, in order. {@code turn} is whose turn it was, or {@link Side#BOTH} if that is not known. */
    void check(SeenFrame seen, Side turn) {
        if (!judgesAll && turn != judged) {
            passOver(seen, turn);
        } else if (seen.isTrailer()) {
            checks.trailer(seen, turn);
        } else {
            checks.check(seen, isLive && turn == Side.MASTER && checks.continuity(seen) == Verdict.FAIL);
        }
    }

    private void passOver(SeenFrame seen, Side turn) {
        checks.passOver(seen);
        if (seen.frame() == null && !isSurelyOthers(seen, turn)) {
            coverage.leftOut(
                    seen.start(),
                    seen.line(),
                    () -> "it is damaged, and either side may have sent it; if most frames are, check the parameters"
                            + " baud, parity and invert");
        }
        if (turn == Side.MASTER && (seen.frame() == null || checks.continuity(seen) != Verdict.PASS)) {
            // A dead server ignores a damaged request too, so such requests alone must not make a pass.
            coverage.owed(ModbusRules.REPLY_TIME, seen.end(), false);
        }
    }

    private boolean isSurelyOthers(SeenFrame seen, Side turn) {
        if (turn != other || senders.usesTwoWires()) {
            return turn == other;
        }
        return seen.isTrailer() ? turn == Side.SLAVES : seen.hasSizeOf(other) && !seen.hasSizeOf(judged);
    }
}
