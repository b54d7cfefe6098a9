package dev.busbench.junit.internal;

import dev.busbench.record.internal.Measurement;
import dev.busbench.rule.Coverage;
import dev.busbench.rule.Judgement;
import dev.busbench.run.internal.RunState;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;

/** Tells an empty fixture, or a board that is badly seated, from one that failed. In doubt it is the latter. */
final class SignsOfLife {
    /** A value below this share of its lower limit is nothing. */
    private static final double NOTHING = 0.02;

    /** So is a current below this share of its upper limit, if it has no other. */
    private static final double NO_CURRENT = 0.001;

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
        return hasProfile
                        || board.wasAsked()
                        || log.values().stream().anyMatch(value -> isCurrent(value) && isNothing(value))
                ? RunState.Response.SILENT
                : RunState.Response.UNKNOWN;
    }

    /** A supply's voltage is right with no board too, and a dead rail may be a short. A current shows a board, as does its overload. */
    private static boolean showsBoard(Measurement value) {
        if (isCurrent(value)) {
            return !isNothing(value);
        }
        return value.verdict() == Verdict.FAIL && !isNothing(value) && !Double.isNaN(value.value());
    }

    /** Whether it is a current that passed, and would have done so with no board. */
    static boolean isHollow(Measurement value) {
        return value.verdict() == Verdict.PASS
                && isCurrent(value)
                && Double.isFinite(value.limits().max())
                && value.value() <= NO_CURRENT * value.limits().max()
                && Double.isInfinite(value.limits().min());
    }

    private static boolean isCurrent(Measurement value) {
        return value.limits().unit().symbol().matches("[mµμun]?A");
    }

    private static boolean isNothing(Measurement value) {
        Limits limits = value.limits();
        double least = limits.min() > 0
                ? NOTHING * limits.min()
                : Double.isFinite(limits.max()) && isCurrent(value) ? NO_CURRENT * limits.max() : 0;
        return Math.abs(value.value()) <= least;
    }
}
