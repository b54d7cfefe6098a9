package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorCodec;
import dev.busbench.profiles.motor.MotorCommand;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transaction: the phases between two idle states. The capture shows its start.
 *
 * @param next the state that ended it; null if the capture ends first, in which case the last phase is cut
 */
record SlaveCall(List<FramingPhase> phases, @Nullable Framing next, MotorCodec codec) {
    static final int UNKNOWN = -1;

    long start() {
        return phases.get(0).start();
    }

    long end() {
        return phases.get(phases.size() - 1).end();
    }

    boolean isWhole() {
        return next != null;
    }

    /** The first phase in a state. */
    @Nullable
    FramingPhase phase(Framing framing) {
        for (FramingPhase phase : phases) {
            if (phase.framing() == framing) {
                return phase;
            }
        }
        return null;
    }

    /** The address, if the call opens with one byte in state 00. */
    int address() {
        FramingPhase first = phases.get(0);
        return first.framing() == Framing.ADDRESS && first.clocking().isOneByte()
                ? first.clocking().dout(0)
                : UNKNOWN;
    }

    /** The ACK phase, if one whole byte in state 01 follows the address. */
    @Nullable
    FramingPhase ackPhase() {
        FramingPhase second = address() != UNKNOWN && phases.size() > 1 ? phases.get(1) : null;
        return second != null
                        && second.framing() == Framing.ACK
                        && second.clocking().isOneByte()
                ? second
                : null;
    }

    /** What DIN carried in the {@link #ackPhase}. */
    int ack() {
        FramingPhase phase = ackPhase();
        return phase == null ? UNKNOWN : phase.clocking().din(0);
    }

    boolean isAcked() {
        return ack() != UNKNOWN && ack() == codec.ackOf(address());
    }

    /** The bytes in state 10, if there are enough of them for a command; else none. */
    int[] commandBytes() {
        FramingPhase phase = phase(Framing.COMMAND);
        if (phase == null || phase.clocking().wholeBytes() < codec.commandBytes()) {
            return new int[0];
        }
        int[] bytes = new int[codec.commandBytes()];
        Arrays.setAll(bytes, phase.clocking()::dout);
        return bytes;
    }

    /** The ACK as a message describes a bad one. */
    String badAck() {
        return ack() == MotorCodec.ALL_ONES
                ? "no ACK"
                : "ACK " + Hex.of(ack()) + " in place of " + Hex.of(codec.ackOf(address()));
    }

    @Override
    public String toString() {
        if (address() == UNKNOWN) {
            return "misframed call";
        }
        int[] bytes = commandBytes();
        String called = Hex.of(address());
        if (!isAcked() || bytes.length == 0) {
            return called + (ack() == UNKNOWN ? " aborted" : isAcked() ? " ACK" : " " + badAck());
        }
        return MotorCommand.decode(address(), bytes[0], bytes[1], bytes[2])
                .map(MotorCommand::toString)
                .orElse(called + " undefined command");
    }
}
