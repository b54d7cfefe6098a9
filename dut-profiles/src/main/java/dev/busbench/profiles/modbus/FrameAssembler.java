package dev.busbench.profiles.modbus;

import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gathers received characters into frames. Behind an adapter the silence between two frames may not show, and a pause that
 * shows may be the adapter's. So there, each place where a frame may have begun is followed until a CRC bears one out.
 */
final class FrameAssembler {
    private final Side sender;
    private final boolean isBehindAdapter;
    private final ModbusLink.Receiver receiver;
    /** The characters since each such place, the earliest first. */
    private final List<Candidate> candidates = new ArrayList<>();

    private static final class Candidate {
        private final int[] bytes = new int[ModbusCodec.LONGEST];
        private int count;
        private boolean isIntact = true;

        void add(int value, boolean isSound) {
            isIntact &= isSound && count < bytes.length;
            if (count < bytes.length) {
                bytes[count++] = value;
            }
        }

        int[] whole() {
            return Arrays.copyOf(bytes, count);
        }

        boolean isSound() {
            return isIntact && ModbusCodec.isSound(whole());
        }

        /** Whether it is a frame, or the zero that a transceiver makes as it lets go of the line. */
        boolean mayBeOver() {
            return isSound() || (count == 1 && bytes[0] == 0);
        }

        boolean hasDeclaredSize(Side sender) {
            return count == ModbusCodec.size(sender, i -> bytes[i], count) && ModbusCodec.isSound(whole());
        }
    }

    FrameAssembler(Side sender, boolean isBehindAdapter, ModbusLink.Receiver receiver) {
        this.sender = sender;
        this.isBehindAdapter = isBehindAdapter;
        this.receiver = receiver;
    }

    boolean isReceiving() {
        return !candidates.isEmpty();
    }

    /** Takes a character. A frame of a known length is handed on with its last one, as the silence may be long in coming. */
    void add(int value, boolean isSound, boolean isAfterPause) {
        boolean isBroken = isAfterPause && !isBehindAdapter && isReceiving();
        if (!isReceiving()
                || (isBehindAdapter && (isAfterPause || candidates.stream().anyMatch(Candidate::mayBeOver)))) {
            candidates.add(new Candidate());
        }
        candidates.forEach(candidate -> candidate.add(value, isSound && !isBroken));
        // The first stays, to be handed on as a damaged frame if no other is sound.
        candidates.subList(1, candidates.size()).removeIf(candidate -> !candidate.isIntact);
        candidates.stream()
                .filter(candidate -> candidate.hasDeclaredSize(sender))
                .findFirst()
                .ifPresent(this::deliver);
    }

    /** The line has surely been silent since the last character. */
    void end() {
        deliver(candidates.stream().filter(Candidate::isSound).findFirst().orElse(candidates.get(0)));
    }

    private void deliver(Candidate frame) {
        candidates.clear();
        if (frame.count >= ModbusCodec.SHORTEST) {
            receiver.received(ModbusCodec.decode(frame.whole()), frame.isSound());
        }
    }
}
