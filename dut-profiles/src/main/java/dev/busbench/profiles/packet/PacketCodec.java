package dev.busbench.profiles.packet;

import dev.busbench.checksum.Crc;
import dev.busbench.decode.UartFormat;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.InputException;
import dev.busbench.input.Settings;
import dev.busbench.profiles.internal.Hex;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How packets are put on this bus, for the models, the monitor and tests alike. */
public final class PacketCodec {
    /** Places in a packet on the wire. */
    @API(status = API.Status.INTERNAL)
    public static final int LENGTH = 2;

    @API(status = API.Status.INTERNAL)
    public static final int UNIT = 3;

    @API(status = API.Status.INTERNAL)
    public static final int CODE = 4;
    /** The bytes that the length does not count: sync, itself and the CRC. */
    @API(status = API.Status.INTERNAL)
    public static final int OVERHEAD = 5;

    @API(status = API.Status.INTERNAL)
    public static final int SHORTEST = OVERHEAD + 2;

    @API(status = API.Status.INTERNAL)
    public static final int LONGEST = SHORTEST + Packet.MOST_DATA;

    private static final int MOST_DATA_SHOWN = 6;

    private final Map<PacketCode, Integer> values = new EnumMap<>(PacketCode.class);
    private final Map<Integer, PacketCode> names = new HashMap<>();
    private final UartFormat format;
    private final Crc crc;
    private final int sync;
    private final boolean highFirst;

    /**
     * The codec for these parameters.
     *
     * @throws InputException if two codes have one value
     */
    public PacketCodec(Settings settings) {
        format = UartFormat.of(settings.get(PacketParameters.BAUD), Byte.SIZE);
        crc = Crc.plain(16, settings.get(PacketParameters.CRC_POLYNOMIAL), settings.get(PacketParameters.CRC_START));
        sync = settings.get(PacketParameters.SYNC);
        highFirst = settings.get(PacketParameters.CRC_ORDER) == ShiftOrder.MSB;
        for (PacketCode code : PacketCode.values()) {
            int value = settings.get(code.setting());
            values.put(code, value);
            PacketCode other = names.put(value, code);
            if (other != null) {
                throw new InputException(other.setting().name() + " and "
                        + code.setting().name() + " are both " + Hex.of(value) + "; each code needs its own value");
            }
        }
    }

    /** A packet with a named code. */
    public Packet packet(int unit, PacketCode code, int... data) {
        return new Packet(unit, value(code), Arrays.stream(data).boxed().toList());
    }

    /** A packet with this much data, which opens with two sync bytes so that a receiver must go by the length. */
    public Packet filled(int unit, PacketCode code, int size) {
        return packet(
                unit,
                code,
                IntStream.range(0, size)
                        .map(i -> i < 2 ? sync : (size + i) & 0xFF)
                        .toArray());
    }

    /** Whether a packet has this code. */
    public boolean is(@Nullable Packet packet, PacketCode code) {
        return packet != null && packet.code() == value(code);
    }

    /** The bytes on the wire, from sync to CRC. */
    public int[] encode(Packet packet) {
        int[] bytes = new int[SHORTEST + packet.data().size()];
        bytes[0] = sync;
        bytes[1] = sync;
        bytes[LENGTH] = bytes.length - OVERHEAD;
        bytes[UNIT] = packet.unit();
        bytes[CODE] = packet.code();
        for (int i = 0; i < packet.data().size(); i++) {
            bytes[CODE + 1 + i] = packet.data().get(i);
        }
        int due = crcDue(bytes);
        bytes[bytes.length - 2] = due >>> Byte.SIZE;
        bytes[bytes.length - 1] = due & 0xFF;
        return bytes;
    }

    /** What bytes of a packet's size say, whatever their CRC. */
    @API(status = API.Status.INTERNAL)
    public static Packet fields(int[] bytes) {
        return new Packet(
                bytes[UNIT],
                bytes[CODE],
                Arrays.stream(bytes, CODE + 1, bytes.length - 2).boxed().toList());
    }

    /** The last two bytes as they should be, the first in the high place. */
    @API(status = API.Status.INTERNAL)
    public int crcDue(int[] bytes) {
        int value = (int) crc.of(Arrays.copyOfRange(bytes, LENGTH, bytes.length - 2));
        return highFirst ? value : Character.reverseBytes((char) value);
    }

    @API(status = API.Status.INTERNAL)
    public static int crcSent(int[] bytes) {
        return bytes[bytes.length - 2] << Byte.SIZE | bytes[bytes.length - 1];
    }

    static int[] withCrcSwapped(int[] bytes) {
        int[] swapped = bytes.clone();
        swapped[bytes.length - 2] = bytes[bytes.length - 1];
        swapped[bytes.length - 1] = bytes[bytes.length - 2];
        return swapped;
    }

    @API(status = API.Status.INTERNAL)
    public int value(PacketCode code) {
        return Objects.requireNonNull(values.get(code));
    }

    @API(status = API.Status.INTERNAL)
    public boolean isReceipt(@Nullable Packet packet) {
        return is(packet, PacketCode.ACK) || is(packet, PacketCode.NAK);
    }

    /** Whether a packet can only be an answer. */
    @API(status = API.Status.INTERNAL)
    public boolean isReply(@Nullable Packet packet) {
        return isReceipt(packet) || is(packet, PacketCode.STA);
    }

    /** Whether a packet is one that a queue holds, and that gets ACK or NAK. */
    @API(status = API.Status.INTERNAL)
    public boolean isMessage(@Nullable Packet packet) {
        return packet != null && !isReply(packet) && !is(packet, PacketCode.POLL);
    }

    @API(status = API.Status.INTERNAL)
    public int sync() {
        return sync;
    }

    @API(status = API.Status.INTERNAL)
    public UartFormat format() {
        return format;
    }

    /** The code and the data, such as {@code KEY 41}. */
    @API(status = API.Status.INTERNAL)
    public String describe(Packet packet) {
        PacketCode name = names.get(packet.code());
        String code = name == null ? "code " + Hex.of(packet.code()) : name.name();
        return packet.data().size() > MOST_DATA_SHOWN
                ? code + " with " + packet.data().size() + " bytes"
                : code
                        + packet.data().stream()
                                .map(value -> " " + Hex.digits(value))
                                .collect(Collectors.joining());
    }
}
