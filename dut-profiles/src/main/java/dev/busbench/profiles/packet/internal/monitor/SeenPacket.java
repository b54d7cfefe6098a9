package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.exchange.BusFrame;
import dev.busbench.profiles.packet.Packet;
import dev.busbench.profiles.packet.PacketCodec;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A packet as the monitor saw it, or characters that should have been one.
 *
 * @param quiet how long the bus is known to have been idle before it
 * @param packet null if it is corrupted
 * @param malformation what is wrong other than the CRC
 */
record SeenPacket(
        long start,
        long end,
        long quiet,
        List<Integer> bytes,
        @Nullable Packet packet,
        @Nullable String malformation) implements BusFrame {
    /** Two sound packets of one size differ in at least three bytes, as a rule: one field and the CRC. */
    private static final int MOST_DAMAGED_BYTES = 2;

    boolean isCorrupt() {
        return packet == null;
    }

    /** Too little for even a damaged packet. */
    boolean isNoise() {
        return bytes.size() <= PacketCodec.UNIT;
    }

    boolean hasOnlyWrongCrc() {
        return packet == null && malformation == null;
    }

    /** The unit byte, which in a corrupted packet may be wrong. */
    int unit() {
        return bytes.get(PacketCodec.UNIT);
    }

    int[] toArray() {
        return bytes.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Whether the two are the same packet, but for damage. */
    boolean resembles(SeenPacket other) {
        return (isCorrupt() || other.isCorrupt())
                ? differences(other.toArray()) <= MOST_DAMAGED_BYTES
                : bytes.equals(other.bytes);
    }

    long differences(int[] other) {
        return other.length != bytes.size()
                ? Long.MAX_VALUE
                : IntStream.range(0, other.length)
                        .filter(i -> other[i] != bytes.get(i))
                        .count();
    }

    String describe(PacketCodec codec) {
        return packet != null ? codec.describe(packet) : isNoise() ? "noise" : "a corrupted packet";
    }
}
