package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.decode.internal.uart.UartCharacter;
import dev.busbench.decode.internal.uart.UartReceiver;
import dev.busbench.exchange.internal.ExchangeTracker;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCodec;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.rule.Judging;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts characters into packets. The length decides where a sound packet ends. That of a damaged one cannot be trusted, so
 * the reader looks ahead for a pause or for the next sound packet.
 */
final class PacketReader implements UartReceiver.Listener {
    private static final int LOOK_AHEAD = 3 * PacketCodec.LONGEST;

    private final PacketCodec codec;
    private final Consumer<SeenPacket> packets;
    private final ExchangeTracker<SeenPacket> tracker;
    private final List<UartCharacter> held = new ArrayList<>();
    private final long gap;
    private final long pause;
    private long idleSince;
    private boolean inStep;

    PacketReader(
            Judging judging,
            PacketCodec codec,
            long start,
            ExchangeTracker<SeenPacket> tracker,
            Consumer<SeenPacket> packets) {
        this.tracker = tracker;
        this.codec = codec;
        this.packets = packets;
        long blur = judging.resolution(PacketLines.NAME);
        pause = codec.format().characterTime() + blur;
        gap = Math.max(pause, judging.settings().get(PacketParameters.PACKET_GAP) + blur);
        idleSince = start;
    }

    @Override
    public void character(UartCharacter character) {
        // Times from a serial adapter can show a long gap in a sound packet, so a gap only ends a damaged one.
        held.add(character);
        if (held.size() >= LOOK_AHEAD) {
            boolean sound = isSound(0);
            take(sound ? declaredSize(0) : damagedSize(), sound);
        }
    }

    @Override
    public void lineBreak(long start, long end) {
        character(new UartCharacter(start, end, 0, Set.of(UartCharacter.Flaw.FRAMING), 0, 0));
    }

    /** Reads what is left. Returns the time up to which the bus is understood: before that of a packet that is cut. */
    long end(long time) {
        while (!held.isEmpty()) {
            boolean sound = isSound(0);
            int size = sound ? declaredSize(0) : damagedSize();
            boolean mayGoOn = size == held.size() && time - held.get(size - 1).end() <= gap;
            if (mayGoOn && size != declaredSize(0)) {
                return held.get(0).start();
            }
            take(size, sound);
        }
        return time;
    }

    private int damagedSize() {
        int declared = declaredSize(0);
        int most = Math.min(held.size(), 2 * PacketCodec.LONGEST);
        for (int i = 1; i < most; i++) {
            long idle = held.get(i).start() - held.get(i - 1).end();
            boolean ends =
                    i < declared ? idle > gap || (idle > pause && declaredSize(i) > 0) : idle > pause || isSound(i);
            if (ends) {
                return i;
            }
        }
        return most;
    }

    /** The size that the header at this place gives, or 0 if there is none. */
    private int declaredSize(int from) {
        boolean opens = from + PacketCodec.LENGTH < held.size()
                && held.get(from).value() == codec.sync()
                && held.get(from + 1).value() == codec.sync();
        return opens ? held.get(from + PacketCodec.LENGTH).value() + PacketCodec.OVERHEAD : 0;
    }

    private boolean isSound(int from) {
        int size = declaredSize(from);
        if (size < PacketCodec.SHORTEST || from + size > held.size()) {
            return false;
        }
        int[] bytes = new int[size];
        for (int i = 0; i < size; i++) {
            if (isUnframed(held.get(from + i))) {
                return false;
            }
            bytes[i] = held.get(from + i).value();
        }
        return PacketCodec.crcSent(bytes) == codec.crcDue(bytes);
    }

    private static boolean isUnframed(UartCharacter character) {
        return character.errors().contains(UartCharacter.Flaw.FRAMING);
    }

    private void take(int size, boolean sound) {
        List<UartCharacter> own = held.subList(0, size);
        long start = own.get(0).start();
        long end = own.get(size - 1).end();
        long quiet = start - idleSince;
        // The capture may open inside a packet, whose tail must not be taken for a damaged one.
        inStep |= sound || quiet > gap || (quiet > pause && declaredSize(0) > 0);
        if (inStep) {
            int[] bytes = new int[size];
            List<Integer> values = new ArrayList<>(size);
            for (int i = 0; i < size; i++) {
                bytes[i] = held.get(i).value();
                values.add(bytes[i]);
            }
            Packet packet = sound ? PacketCodec.fields(bytes) : null;
            packets.accept(new SeenPacket(start, end, quiet, values, packet, sound ? null : malformation(own)));
        } else {
            tracker.passedOver(start, end, size, PacketCodec.LONGEST);
        }
        idleSince = end;
        own.clear();
    }

    private @Nullable String malformation(List<UartCharacter> own) {
        for (int i = 0; i < own.size(); i++) {
            if (isUnframed(own.get(i))) {
                return "character " + (i + 1) + " had no stop bit";
            }
            if (i < PacketCodec.LENGTH && own.get(i).value() != codec.sync()) {
                return "byte " + (i + 1) + " was " + Hex.of(own.get(i).value()) + "; a packet opens with "
                        + Hex.of(codec.sync()) + " twice";
            }
        }
        if (own.size() <= PacketCodec.LENGTH) {
            return "the packet ended before its length byte";
        }
        int length = own.get(PacketCodec.LENGTH).value();
        if (length + PacketCodec.OVERHEAD < PacketCodec.SHORTEST) {
            return "the length was " + length + "; it must be 2 to 255";
        }
        return length + PacketCodec.OVERHEAD == own.size()
                ? null
                : "the packet had " + own.size() + " bytes on the wire; its length of " + length + " calls for "
                        + (length + PacketCodec.OVERHEAD);
    }
}
