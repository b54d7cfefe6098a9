package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.input.Names;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorBusParameters;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorNote;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which slave takes a call as its own: rules 5 and 6. */
final class AddressingChecks implements CallListener {
    private final Findings uniqueAddresses;
    private final Findings followsFraming;
    private final boolean live;
    private final List<Integer> roster;
    private final BitSet answered = new BitSet();
    private final BitSet commanded = new BitSet();
    private long idleClocks;
    /** The latest call that had command bytes, and so may have started a motor. */
    private @Nullable SlaveCall cause;

    AddressingChecks(Judging judging) {
        uniqueAddresses = judging.findings(MotorBusRules.UNIQUE_ADDRESSES);
        followsFraming = judging.findings(MotorBusRules.SLAVE_FOLLOWS_FRAMING);
        live = judging.isLive();
        roster = judging.settings().get(MotorBusParameters.SLAVES);
    }

    @Override
    public void call(SlaveCall call) {
        if (call.isAcked()) {
            answered.set(call.address());
        }
        misframedAddressGetsNoAck(call);
        for (FramingPhase phase : call.phases()) {
            if (phase.framing() == Framing.COMMAND && phase.clocks() > Byte.SIZE) {
                cause = call;
                if (call.isAcked()) {
                    commanded.set(call.address());
                }
            }
            marks(phase);
        }
        idleClocks = 0;
    }

    @Override
    public void idle(FramingPhase idle) {
        idleClocks = idle.clocks();
        marks(idle);
    }

    private void misframedAddressGetsNoAck(SlaveCall call) {
        FramingPhase first = call.phases().get(0);
        FramingPhase ack = call.phase(Framing.ACK);
        long clocksBefore = first.framing() == Framing.COMMAND ? first.clocks() : idleClocks;
        if (ack != null && ack.clocks() > 0 && first.framing() != Framing.ADDRESS && clocksBefore >= Byte.SIZE) {
            Framing under = first.framing() == Framing.COMMAND ? Framing.COMMAND : Framing.IDLE;
            List<MotorNote.DinLow> lows = ack.marks(MotorNote.DinLow.class);
            followsFraming.check(
                    lows.isEmpty(),
                    lows.isEmpty() ? ack.start() : lows.get(0).from(),
                    "DIN",
                    () -> "a slave answered a byte clocked under framing " + under + "; only 00 carries an address");
        }
    }

    private void marks(FramingPhase phase) {
        phase.marks(MotorNote.MotorStarted.class).forEach(this::oneMotorPerCall);
        phase.marks(MotorNote.Scanned.class).forEach(this::scanMatchesRoster);
    }

    /** A capture may open on a motor that an earlier call started, so only a live trace can blame one. */
    private void oneMotorPerCall(MotorNote.MotorStarted start) {
        SlaveCall call = cause;
        if (!live || call == null) {
            return;
        }
        Findings rule = call.address() == SlaveCall.UNKNOWN && !commanded.get(start.address())
                ? followsFraming
                : uniqueAddresses;
        rule.check(
                commanded.get(start.address()),
                start.at(),
                "PWM",
                () -> "the motor of slave " + Hex.of(start.address()) + " started after '" + call
                        + "', which was not for it");
    }

    private void scanMatchesRoster(MotorNote.Scanned scan) {
        List<String> missing = roster.stream()
                .filter(address -> !answered.get(address))
                .map(Hex::of)
                .toList();
        List<String> extra = answered.stream()
                .filter(address -> !roster.contains(address))
                .mapToObj(Hex::of)
                .toList();
        uniqueAddresses.check(
                missing.isEmpty() && extra.isEmpty(),
                scan.at(),
                "DIN",
                () -> "the address scan differs from the address list:"
                        + (missing.isEmpty()
                                ? ""
                                : " nothing answers at " + Names.list(missing) + (extra.isEmpty() ? "" : ";"))
                        + (extra.isEmpty() ? "" : " something answers at " + Names.list(extra)));
    }
}
