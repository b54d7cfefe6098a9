package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorCodec;
import dev.busbench.profiles.motor.MotorCommand;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.util.List;

/** What the master sends: the order of the states, the clock and the bytes. */
final class MasterChecks implements CallListener {
    private static final List<Framing> ORDER = List.of(Framing.ADDRESS, Framing.ACK, Framing.COMMAND, Framing.IDLE);

    private final Findings framingOrder;
    private final Findings clockPeriod;
    private final Findings validCommand;
    private final Tally spacing;
    private final Tally duration;

    MasterChecks(Judging judging) {
        framingOrder = judging.findings(MotorBusRules.FRAMING_ORDER);
        clockPeriod = judging.findings(MotorBusRules.CLOCK_PERIOD);
        validCommand = judging.findings(MotorBusRules.VALID_COMMAND);
        Settings settings = judging.settings();
        spacing = judging.timing(
                "CLK edge spacing",
                Limits.around(
                        Quantity.nanos(settings.get(MotorBusParameters.EDGE)),
                        Quantity.percent(settings.get(MotorBusParameters.TOLERANCE))));
        duration = judging.timing("command transaction time", Limits.none(Unit.NANOSECONDS));
    }

    @Override
    public void call(SlaveCall call) {
        if (statesInOrder(call) && call.isWhole()) {
            framingOrder.pass();
        }
        for (int i = 0; i < call.phases().size(); i++) {
            FramingPhase phase = call.phases().get(i);
            // With a clock too few or too many there is no telling where one byte ends and the gap to the next begins.
            if (phase.clocks() % Byte.SIZE == 0 || phase.clocks() < Byte.SIZE || isCut(call, i)) {
                evenClock(phase.clocking());
            }
        }
        definedBytes(call);
    }

    private boolean statesInOrder(SlaveCall call) {
        List<FramingPhase> phases = call.phases();
        for (int i = 0; i < phases.size(); i++) {
            FramingPhase phase = phases.get(i);
            Framing due = ORDER.get(i);
            if (phase.framing() != due) {
                return outOfOrder(phase.start(), phase.framing(), due);
            }
            int clocks = Byte.SIZE * (due == Framing.COMMAND ? call.codec().commandBytes() : 1);
            if (phase.clocks() > clocks || (phase.clocks() < clocks && !isCut(call, i))) {
                long at = phase.clocks() > clocks ? phase.clocking().edge(2 * clocks) : phase.end();
                framingOrder.fail(
                        at,
                        "CLK",
                        () -> "framing " + due + " had " + phase.clocks() + " clocks; it must have " + clocks);
                return false;
            }
        }
        Framing due = phases.size() == 2 && !call.isAcked() ? Framing.IDLE : ORDER.get(phases.size());
        Framing next = call.next();
        return next == null || next == due || outOfOrder(call.end(), next, due);
    }

    private boolean outOfOrder(long at, Framing seen, Framing due) {
        framingOrder.fail(
                at,
                seen.io1 != due.io1 ? "IO1" : "IO2",
                () -> "framing went to " + seen + " where " + due + " was due");
        return false;
    }

    private static boolean isCut(SlaveCall call, int phase) {
        return !call.isWhole() && phase == call.phases().size() - 1;
    }

    private void evenClock(ClockedBits clocking) {
        for (int first = 0; first + 1 < clocking.keptEdges(); first += ClockedBits.EDGES_PER_BYTE) {
            Verdict verdict = Verdict.PASS;
            int worst = first + 1;
            for (int i = first + 1; i < Math.min(first + ClockedBits.EDGES_PER_BYTE, clocking.keptEdges()); i++) {
                Verdict own = spacing.add(clocking.edge(i), clocking.edge(i) - clocking.edge(i - 1));
                if (own != verdict && own.and(verdict) == own) {
                    verdict = own;
                    worst = i;
                }
            }
            long apart = clocking.edge(worst) - clocking.edge(worst - 1);
            clockPeriod.report(
                    verdict,
                    clocking.edge(worst),
                    "CLK",
                    () -> "two clock edges were " + Nanos.format(apart) + " apart; it must be " + spacing.limits());
        }
    }

    private void definedBytes(SlaveCall call) {
        int address = call.address();
        FramingPhase ack = call.ackPhase();
        FramingPhase command = call.phase(Framing.COMMAND);
        int[] bytes = call.commandBytes();
        if (address == 0 || address == MotorCodec.ALL_ONES) {
            undefined(call.phases().get(0), 0, "the address", "0x01 to 0xFE");
        } else if (ack != null && ack.clocking().dout(0) != MotorCodec.ALL_ONES) {
            undefined(ack, 0, "the byte sent during the ACK", "0xFF");
        } else if (ack != null && command != null && bytes.length > 0) {
            definedCommand(call, command, bytes);
            if (call.isWhole()) {
                duration.add(call.start(), call.end() - call.start());
            }
        } else if (ack != null) {
            validCommand.pass();
        }
    }

    private void definedCommand(SlaveCall call, FramingPhase command, int[] bytes) {
        if (MotorCommand.speed(bytes[0]).isEmpty()) {
            undefined(command, 0, "the speed", "0xD4, 0xD5 or 0xD6");
        } else if (MotorCommand.direction(bytes[1]).isEmpty()) {
            undefined(command, 1, "the direction", "0x01 or 0x02");
        } else if (MotorCommand.time(bytes[2]).isEmpty()) {
            undefined(command, 2, "the time", "0x20, 0x33 or 0x65");
        } else if (!call.codec().hasRightCrc(call.address(), bytes)) {
            undefined(
                    command,
                    3,
                    "the CRC",
                    Hex.of(call.codec().withCrc(call.address(), bytes[0], bytes[1], bytes[2])[3]));
        } else {
            validCommand.pass();
        }
    }

    private void undefined(FramingPhase phase, int index, String what, String allowed) {
        ClockedBits bytes = phase.clocking();
        validCommand.fail(
                bytes.byteStart(index),
                "DOUT",
                () -> what + " was " + Hex.of(bytes.dout(index)) + "; it must be " + allowed);
    }
}
