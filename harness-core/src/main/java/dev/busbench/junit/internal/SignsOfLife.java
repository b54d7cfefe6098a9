package dev.busbench.junit.internal;

import dev.busbench.record.internal.Measurement;
import dev.busbench.rule.Coverage;
import dev.busbench.rule.Judgement;
import dev.busbench.run.internal.RunState;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;

/** Tells an empty fixture, or a board that is badly seated, from one that failed. In doubt it is the latter. */
final class SignsOfLife {
    /** A value below this share of its limit is nothing. */
    private static final double NOTHING = 0.02;

    private SignsOfLife() {}

    /** @param hasProfile whether the test is of a protocol, and so expects traffic */
    static RunState.Response of(Judgement judgement, BoardAccess board, MeasurementLog log, boolean hasProfile) {
        Coverage replies = judgement.coverage();
        boolean hasTraffic = replies.repliesOwed() > 0
                ? replies.repliesGiven() > 0
                : judgement.transactions() > board.buses().unanswered();
        if (hasTraffic
                || board.hasShownLife(log.timings())
                || log.values().stream().anyMatch(SignsOfLife::showsBoard)) {
            return RunState.Response.ALIVE;
        }
        return hasProfile || board.wasAsked() || log.values().stream().anyMatch(SignsOfLife::isMissing)
                ? RunState.Response.SILENT
                : RunState.Response.UNKNOWN;
    }

    /** A supply's voltage is right with no board too, but a current is not. */
    private static boolean showsBoard(Measurement value) {
        if (value.verdict() == Verdict.FAIL) {
            return !isMissing(value) && !Double.isNaN(value.value());
        }
        Limits limits = value.limits();
        return limits.unit().symbol().matches("[mµu]?A")
                && (limits.min() > 0 || Math.abs(value.value()) > NOTHING * limits.max());
    }

    private static boolean isMissing(Measurement value) {
        return value.verdict() == Verdict.FAIL
                && Math.abs(value.value()) < NOTHING * value.limits().min();
    }
}
