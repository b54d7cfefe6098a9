package dev.busbench.profiles.modbus;

import dev.busbench.checksum.Crc;
import dev.busbench.rule.Side;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Frames as bytes. */
@API(status = API.Status.INTERNAL)
public final class ModbusCodec {
    public static final int SHORTEST = 4;
    public static final int LONGEST = 256;
    private static final Crc CRC = new Crc(16, 0x8005, 0xFFFF, true, true, 0);

    private ModbusCodec() {}

    static int[] encode(ModbusFrame frame) {
        int[] bytes = new int[frame.data().size() + SHORTEST];
        bytes[0] = frame.server();
        bytes[1] = frame.code();
        for (int i = 0; i < frame.data().size(); i++) {
            bytes[i + 2] = frame.data().get(i);
        }
        int crc = crcDue(bytes);
        bytes[bytes.length - 2] = crc & 0xFF;
        bytes[bytes.length - 1] = crc >> 8;
        return bytes;
    }

    /** The fields of at least {@link #SHORTEST} bytes, whatever their CRC. */
    public static ModbusFrame decode(int[] bytes) {
        return new ModbusFrame(
                bytes[0],
                bytes[1],
                Arrays.stream(bytes, 2, bytes.length - 2).boxed().toList());
    }

    public static int crcDue(int[] bytes) {
        return (int) CRC.of(Arrays.copyOf(bytes, bytes.length - 2));
    }

    public static int crcSent(int[] bytes) {
        return bytes[bytes.length - 2] | (bytes[bytes.length - 1] << 8);
    }

    public static boolean isSound(int[] bytes) {
        return bytes.length >= SHORTEST && crcSent(bytes) == crcDue(bytes);
    }

    /** The size that a frame's first {@code count} bytes give it, or 0 if they do not tell. */
    public static int size(Side sender, IntUnaryOperator byteAt, int count) {
        if (count < SHORTEST) {
            return 0;
        }
        if (byteAt.applyAsInt(1) == ReadWriteRegisters.CODE) {
            int countAt = 2 + (sender == Side.SLAVES ? 0 : ReadWriteRegisters.COUNT_AT);
            return count > countAt ? countAt + 3 + byteAt.applyAsInt(countAt) : 0;
        }
        ModbusFunction function = ModbusFunction.of(byteAt.applyAsInt(1));
        if (function == null) {
            return sender == Side.SLAVES && byteAt.applyAsInt(1) >= ModbusFrame.EXCEPTION ? 5 : 0;
        }
        if (sender == Side.SLAVES) {
            return function.writes() ? 8 : 5 + byteAt.applyAsInt(2);
        }
        if (function.writesMany()) {
            return count > 6 ? 9 + byteAt.applyAsInt(6) : 0;
        }
        return 8;
    }

    /** How a reply differs from what its request calls for, if it does. */
    public static @Nullable String mismatch(ModbusFrame request, ModbusFrame reply) {
        ReadWriteRegisters parts = ReadWriteRegisters.of(request);
        ModbusFrame answered = parts == null ? request : parts.read();
        ModbusFunction function = answered.function();
        if (function == null) {
            return null;
        }
        if (function.writes()) {
            List<Integer> echo = request.data().subList(0, 4);
            return reply.data().equals(echo)
                    ? null
                    : "the reply confirmed " + ModbusFrame.hex(reply.data()) + "; it must echo "
                            + ModbusFrame.hex(echo);
        }
        int due = function.table().bytesFor(answered.quantity());
        if (!reply.fitsReply()) {
            return "the reply's " + reply.data().size()
                    + " bytes of data do not fit its byte count; it must be a count and " + due + " bytes";
        }
        return reply.data().get(0) == due
                ? null
                : "the reply's byte count was " + reply.data().get(0) + "; " + request.asRequest() + " calls for "
                        + due;
    }
}
