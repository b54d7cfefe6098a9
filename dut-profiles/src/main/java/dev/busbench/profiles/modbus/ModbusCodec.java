package dev.busbench.profiles.modbus;

import dev.busbench.checksum.Crc;
import dev.busbench.rule.Side;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Frames as bytes. */
final class ModbusCodec {
    static final int SHORTEST = 4;
    static final int LONGEST = 256;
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
    static ModbusFrame decode(int[] bytes) {
        return new ModbusFrame(
                bytes[0],
                bytes[1],
                Arrays.stream(bytes, 2, bytes.length - 2).boxed().toList());
    }

    static int crcDue(int[] bytes) {
        return (int) CRC.of(Arrays.copyOf(bytes, bytes.length - 2));
    }

    static int crcSent(int[] bytes) {
        return bytes[bytes.length - 2] | (bytes[bytes.length - 1] << 8);
    }

    static boolean isSound(int[] bytes) {
        return bytes.length >= SHORTEST && crcSent(bytes) == crcDue(bytes);
    }

    /** The size that a frame's first {@code count} bytes give it, or 0 if they do not tell. */
    static int size(Side sender, IntUnaryOperator byteAt, int count) {
        if (count < SHORTEST) {
            return 0;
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
}
