package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorNote;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The master's alarm: it comes after a bad ACK, and only then. */
final class AlarmChecks implements CallListener {
    private final Findings alarmOnMissingAck;
    private final Findings noFalseAlarm;
    private final Tally delay;
    private final long within;
    private final long resolution;
    /** Up to this time an alarm may be for an ACK that the capture does not show. */
    private OptionalLong blindUntil = OptionalLong.empty();

    private boolean justified;
    private @Nullable Owed owed;

    /** An alarm that is due for a call whose ACK byte ended at {@code since}. */
    private record Owed(SlaveCall call, long since) {}

    AlarmChecks(Judging judging) {
        alarmOnMissingAck = judging.findings(MotorBusRules.ALARM_ON_MISSING_ACK);
        noFalseAlarm = judging.findings(MotorBusRules.NO_FALSE_ALARM);
        within = judging.settings().get(MotorBusParameters.ALARM_WITHIN);
        delay = judging.timing("alarm delay", Limits.atMost(Quantity.nanos(within)));
        resolution = judging.resolution();
    }

    @Override
    public void missedCall(long start) {
        blindUntil = OptionalLong.of(Long.MAX_VALUE);
    }

    @Override
    public void idle(FramingPhase idle) {
        follow(idle);
    }

    @Override
    public void call(SlaveCall call) {
        boolean alarmed = false;
        for (FramingPhase phase : call.phases()) {
            if (phase.framing() == Framing.ACK) {
                justified = !call.isAcked();
                blindUntil = OptionalLong.of(Long.MIN_VALUE);
            }
            if (justified && phase.equals(call.ackPhase())) {
                badAck(call, phase);
            }
            alarmed |= follow(phase);
        }
        if (call.isAcked() && call.isWhole() && !alarmed) {
            noFalseAlarm.pass();
        }
    }

    private void badAck(SlaveCall call, FramingPhase ack) {
        long ended = ack.clocking().byteEnd(0);
        FramingPhase command = call.phase(Framing.COMMAND);
        if (command != null) {
            alarmOnMissingAck.fail(
                    Math.min(command.start(), ended + within),
                    "MA_E",
                    () -> "the master went on to the command bytes after " + call.badAck()
                            + "; it must raise the alarm and end the call");
        } else if (ack.wasEnabled() && owed == null) {
            owed = new Owed(call, ended);
        }
    }

    /** Returns whether the alarm was raised in the phase. */
    private boolean follow(FramingPhase phase) {
        if (blindUntil.isEmpty()) {
            blindUntil = OptionalLong.of(phase.start() + within + resolution);
        }
        List<MotorNote.Alarm> alarms = phase.marks(MotorNote.Alarm.class);
        Owed due = owed;
        if (due != null && (!alarms.isEmpty() || phase.end() > due.since() + within + resolution)) {
            owed = null;
            inTime(due, alarms);
        }
        for (MotorNote.Alarm alarm : alarms) {
            if (alarm.at() > blindUntil.getAsLong()) {
                noFalseAlarm.check(
                        justified,
                        alarm.at(),
                        "MA_E",
                        () -> "MA_E disabled the motors, but no ACK was missing or wrong");
            }
            justified = false;
        }
        return !alarms.isEmpty();
    }

    private void inTime(Owed due, List<MotorNote.Alarm> alarms) {
        long deadline = due.since() + within;
        if (alarms.isEmpty()) {
            alarmOnMissingAck.fail(
                    deadline,
                    "MA_E",
                    () -> "MA_E still enabled the motors " + Nanos.format(within) + " after "
                            + due.call().badAck());
            return;
        }
        long took = Math.max(0, alarms.get(0).at() - due.since());
        alarmOnMissingAck.report(
                delay.add(alarms.get(0).at(), took),
                deadline,
                "MA_E",
                () -> "the alarm came " + Nanos.format(took) + " after "
                        + due.call().badAck() + "; it must take " + delay.limits());
    }
}
