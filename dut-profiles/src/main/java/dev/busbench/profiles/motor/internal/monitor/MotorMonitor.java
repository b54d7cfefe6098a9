package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.input.Names;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorLines;
import dev.busbench.profiles.motor.MotorNote;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import java.util.BitSet;
import java.util.List;

/** Decodes the bus into calls, and hands them to the checks and to the waveform. */
public final class MotorMonitor implements EdgeSink, CallListener {
    private final Judging judging;
    private final List<Integer> roster;
    private final BitSet startedMotors = new BitSet();
    private final List<CallListener> checks;
    private final FramingFilter bus;

    public MotorMonitor(Judging judging) {
        this.judging = judging;
        this.roster = judging.settings().get(MotorBusParameters.SLAVES);
        this.checks = List.of(
                new OwnershipChecks(judging),
                new AckChecks(judging),
                new AddressingChecks(judging),
                new AlarmChecks(judging),
                new MasterChecks(judging));
        // A transition that a slow analyzer catches in one sample seems to last that whole sample.
        long settle = judging.settings().get(MotorBusParameters.FRAMING_SETTLE) + judging.resolution();
        this.bus = new FramingFilter(judging.settings(), settle, new CallAssembler(judging.settings(), settle, this));
    }

    @Override
    public void change(long time, int line, Level level) {
        if (line < MotorLines.BUS.size()) {
            bus.change(time, line, level);
        } else if (level == Level.HIGH) {
            tapRose(time, MotorLines.tappedSlave(line));
        }
    }

    private void tapRose(long time, int slave) {
        if (slave >= 0 && !startedMotors.get(slave)) {
            startedMotors.set(slave);
            bus.note(time, new MotorNote.MotorStarted(time, roster.get(slave)));
        }
    }

    @Override
    public void note(long time, Note note) {
        bus.note(time, note);
    }

    @Override
    public void end(long time) {
        bus.end(time);
    }

    @Override
    public void call(SlaveCall call) {
        if (call.isWhole()) {
            judging.transaction(
                    () -> call.address() == SlaveCall.UNKNOWN ? "no address" : "address " + Hex.of(call.address()));
        } else {
            judging.cutTransaction();
            CoverageLog.of(judging).cut(call.start(), MotorLines.CLK.name());
        }
        checks.forEach(check -> check.call(call));
        if (judging.wantsAnnotations()) {
            annotate(call);
        }
    }

    @Override
    public void idle(FramingPhase idle) {
        judging.betweenTransactions();
        checks.forEach(check -> check.idle(idle));
    }

    @Override
    public void missedCall(long start) {
        CoverageLog.of(judging).cut(start, MotorLines.CLK.name());
        checks.forEach(check -> check.missedCall(start));
    }

    private void annotate(SlaveCall call) {
        for (FramingPhase phase : call.phases()) {
            ClockedBits bytes = phase.clocking();
            boolean isAck = phase.framing() == Framing.ACK;
            for (int i = 0; i < bytes.wholeBytes(); i++) {
                String text = (isAck ? "ACK " + Hex.digits(bytes.din(i)) : Hex.digits(bytes.dout(i)));
                judging.annotate(
                        new Annotation("bytes", bytes.byteStart(i), bytes.byteEnd(i), text, isAck && !call.isAcked()));
            }
            judging.annotate(new Annotation(
                    "framing", phase.start(), phase.end(), phase.framing() + " " + Names.of(phase.framing()), false));
        }
        if (call.isWhole()) {
            judging.annotate(new Annotation(
                    Annotation.TRANSACTIONS, call.start(), call.end(), call.toString(), !call.isAcked()));
        }
    }
}
