package dev.busbench.profiles.asic.internal.monitor;

import dev.busbench.input.Settings;
import dev.busbench.profiles.asic.AsicFrame;
import dev.busbench.profiles.asic.AsicLines;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicRules;
import dev.busbench.profiles.asic.Request;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Retries;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;

/** Follows the master through checks, retries, failure and restart.  */
final class SweepChecks implements BusListener {
    private static final long NONE = Long.MIN_VALUE;

    private final OrderChecks order;
    private final FailChecks signal;
    private final Retries retries;
    private final Findings repeats;
    private final Findings halts;
    private final Tally timeToFail;
    private final long within;
    private final long failWithin;
    private final long slack;
    private State state = State.SWEEPING;
    private boolean raised;
    private int address;
    private boolean wasRetried;
    private long firstAttempt = NONE;
    private long blindUntil = NONE;
    private long haltedAt;

    /** When the reply window of the latest check closes, and whether that check still waits for its answer. */
    private long closes = NONE;

    private boolean waiting;

    /** The latest attempt got an answer that a master may take or leave, such as a late one. */
    private boolean doubtful;

    /** A rise of FAIL with retries to go. What comes next shows whether the master gave up early or the signal was false. */
    private long earlyRise = NONE;

    private enum State {
        SWEEPING,
        HALTED,
        /** FAIL is raised, and the capture does not show whether the 8051 has sent a message since. */
        HALTED_OR_RELEASED,
        /** The 8051 has sent its message, and the first check is yet to come. */
        RELEASED
    }

    SweepChecks(Judging judging, long slack) {
        Settings settings = judging.settings();
        this.slack = slack;
        order = new OrderChecks(judging);
        signal = new FailChecks(judging);
        retries = new Retries(
                judging,
                AsicRules.FIVE_RETRIES,
                AsicRules.FIVE_RETRIES,
                AsicLines.BUS,
                settings.get(AsicParameters.RETRIES));
        repeats = judging.findings(AsicRules.FIVE_RETRIES);
        halts = judging.findings(AsicRules.SWEEP_HALTS);
        timeToFail = judging.timing("time to FAIL", Limits.none(Unit.NANOSECONDS));
        within = settings.get(AsicParameters.REPLY_WITHIN);
        failWithin = settings.get(AsicParameters.FAIL_WITHIN);
    }

    void startRaised() {
        raised = true;
        state = State.HALTED_OR_RELEASED;
    }

    @Override
    public void blindUntil(long time) {
        blindUntil = time + within + failWithin + slack;
        waiting = false;
        closes = NONE;
        earlyRise = NONE;
        retries.forget();
        order.forget();
        state = state == State.SWEEPING || !raised ? State.SWEEPING : State.HALTED_OR_RELEASED;
    }

    @Override
    public void advanceTo(long time) {
        if (waiting && time > closes + slack) {
            failed(closes - slack);
        }
        signal.advanceTo(time);
    }

    @Override
    public void answer(AsicFrame frame) {
        boolean valid = frame.isAnswerFrom(address);
        if (waiting && valid && frame.start() < closes - slack) {
            waiting = false;
            retries.succeeded();
            if (wasRetried && !raised) {
                signal.rightlyLow();
            }
            return;
        }
        if (waiting) {
            failed(NONE);
        }
        if (valid && retries.hasFailed()) {
            doubtful = true;
            signal.forgive();
        }
    }

    private void failed(long earliestRepeat) {
        waiting = false;
        retries.timedOut(earliestRepeat);
        if (retries.isExhausted() && !raised) {
            signal.owe(closes, address);
        }
    }

    @Override
    public void request(AsicFrame frame, Request request) {
        if (waiting) {
            failed(closes - slack);
        }
        if (request.kind() == Request.Kind.CHECK) {
            check(frame.start(), request.address());
            closes = frame.end() + within;
            waiting = true;
            doubtful = false;
            blindUntil = NONE;
        } else {
            message(frame.start());
        }
    }

    private void message(long at) {
        haltIfGivenUp(at);
        if (state == State.HALTED) {
            halts.pass();
        }
        if (state != State.SWEEPING) {
            state = State.RELEASED;
        }
    }

    private void check(long at, int called) {
        boolean isRepeat = called == address && retries.hasFailed() && !(doubtful && order.isDue(called));
        if (isRepeat && state == State.SWEEPING) {
            retry(at);
        } else {
            firstAttempt(at, called);
        }
    }

    private void retry(long at) {
        if (earlyRise != NONE) {
            signal.roseFalsely(earlyRise, "while the retries went on");
        }
        earlyRise = NONE;
        signal.forgive();
        retries.repeated(at);
        wasRetried = true;
    }

    private void firstAttempt(long at, int called) {
        if (doubtful && state == State.SWEEPING && earlyRise == NONE) {
            retries.forget();
        }
        haltIfGivenUp(at);
        if (state != State.SWEEPING) {
            resume(at, called);
        } else if (called == address && wasRetried && order.isKnown() && !order.isDue(called)) {
            repeats.fail(
                    at, AsicLines.BUS, () -> "the check of peripheral " + called + " was repeated after its answer");
        }
        boolean isSurelyFirst = order.isKnown() && !(doubtful && called == address);
        retries.first(at, () -> "the check of peripheral " + called, isSurelyFirst);
        firstAttempt = isSurelyFirst ? at : NONE;
        order.check(at, called);
        address = called;
        wasRetried = false;
    }

    private void resume(long at, int called) {
        if (state == State.RELEASED) {
            signal.resumed(at, raised);
            order.restart();
        } else if (state == State.HALTED || raised) {
            halts.fail(
                    at,
                    AsicLines.BUS,
                    () -> "peripheral " + called
                            + " was checked after a failure; the sweep must halt until the 8051 sends a message");
            order.forget();
        } else {
            order.restart();
        }
        state = State.SWEEPING;
    }

    private void haltIfGivenUp(long at) {
        if (earlyRise != NONE) {
            if (!retries.mayBeExhausted()) {
                signal.roseFalsely(earlyRise, "before the last retry of peripheral " + address);
            }
            halt(earlyRise);
        } else if (retries.isExhausted() && !doubtful) {
            halt(at);
        }
    }

    private void halt(long at) {
        retries.movedOn(at);
        earlyRise = NONE;
        state = State.HALTED;
        haltedAt = at;
    }

    void fail(long time, boolean high) {
        raised = high;
        if (!high) {
            return;
        }
        if (waiting && time >= closes - slack) {
            failed(closes - slack);
        }
        if (state != State.SWEEPING) {
            signal.rose(time);
        } else if (retries.isExhausted()) {
            signal.rose(time);
            if (firstAttempt != NONE) {
                timeToFail.add(time, time - firstAttempt);
            }
            halt(time);
        } else if (waiting) {
            signal.roseFalsely(time, "while peripheral " + address + " could still answer");
            order.forget();
        } else if (retries.hasFailed()) {
            earlyRise = time;
        } else if (time <= blindUntil || signal.isOwed()) {
            signal.rose(time);
            state = State.HALTED_OR_RELEASED;
        } else {
            signal.roseFalsely(time, "with no check unanswered");
            order.forget();
        }
    }

    void end(long time) {
        haltIfGivenUp(time);
        if (state == State.HALTED && time - haltedAt > within + failWithin) {
            halts.pass();
        }
    }
}
