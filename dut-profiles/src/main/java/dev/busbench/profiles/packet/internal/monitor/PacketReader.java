package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.internal.UartFrameReader;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCodec;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Judging;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts characters into packets. The length decides where a sound packet ends. That of a damaged one cannot be trusted, so
 * the reader looks ahead for a pause or for the next sound packet.
 */
final class PacketReader extends UartFrameReader {

    private final PacketCodec codec;
    private final Consumer<SeenPacket> packets;
    private final long gap;
    private final long pause;

    PacketReader(
            Judging judging, PacketCodec codec, ExchangeTracker<SeenPacket> tracker, Consumer<SeenPacket> packets) {
        super(judging, tracker, PacketCodec.LONGEST);
        this.codec = codec;
        this.packets = packets;
        long blur = judging.resolution(PacketLines.NAME);
        pause = codec.format().characterTime() + blur;
        gap = Math.max(pause, judging.settings().get(PacketParameters.PACKET_GAP) + blur);
    }

    @Override
    protected void add(String line, UartCharacter character) {
        // Times from a serial adapter can show a long gap in a sound packet, so a gap only ends a damaged one.
        held.add(character);
        if (isFull()) {
            boolean sound = isSound(0);
            take(sound ? declaredSize(0) : damagedSize(), sound);
        }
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
            long idle = idleBefore(i);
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
        int[] bytes = size < PacketCodec.SHORTEST ? null : soundBytes(from, size);
        return bytes != null && PacketCodec.crcSent(bytes) == codec.crcDue(bytes);
    }

    @Override
    protected boolean opensFrame(long quiet) {
        return quiet > gap || (quiet > pause && declaredSize(0) > 0);
    }

    @Override
    protected void emit(List<UartCharacter> own, long quiet, boolean isSound) {
        List<Integer> values = new ArrayList<>(own.size());
        own.forEach(character -> values.add(character.value()));
        int[] bytes = isSound ? soundBytes(0, own.size()) : null;
        Packet packet = bytes == null ? null : PacketCodec.fields(bytes);
        long end = own.get(own.size() - 1).end();
        packets.accept(
                new SeenPacket(own.get(0).start(), end, quiet, values, packet, isSound ? null : malformation(own)));
    }

    private @Nullable String malformation(List<UartCharacter> own) {
        for (int i = 0; i < own.size(); i++) {
            if (own.get(i).errors().contains(UartCharacter.Flaw.FRAMING)) {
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
