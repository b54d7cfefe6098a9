package dev.busbench.profiles.standard.internal.can;

import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.standard.internal.Playback;
import java.util.List;
import java.util.function.Predicate;

/** Draws the frames of an emulated CAN bus. */
public final class CanWire {
    /** The ACK delimiter, the end of frame and the intermission. */
    private static final String TAIL = "1".repeat(11);

    private static final List<Integer> FD_LENGTHS = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64);

    private CanWire() {}

    /** The length of a bit in nanoseconds, which a fault may have changed. */
    public static double bitTime(Playback bus) {
        return nominalBitTime(bus.settings()) / (1 + bus.value(CanSheet.RATE_ERROR, 0) / 100);
    }

    public static double nominalBitTime(Settings settings) {
        return 1e9 / CanSheet.bitrate(settings);
    }

    /** Draws levels, one digit to a bit. */
    public static void draw(Playback bus, String bits) {
        double bit = bitTime(bus);
        bits.chars().forEach(level -> bus.hold(CanSheet.CAN, level == '1', bit));
    }

    /** Leaves the bus idle for so many nanoseconds. */
    public static void idle(Playback bus, double nanos) {
        bus.hold(CanSheet.CAN, true, nanos);
    }

    /** The most bits that a frame can have, with its stuff bits and the intermission. */
    public static int mostBits(boolean isExtended, int bytes) {
        return ((isExtended ? 54 : 34) + (bytes > 8 ? 14 : 0) + 8 * bytes) * 5 / 4 + 13;
    }

    /**
     * A data frame with its ACK and intermission. One of more than 8 bytes is an FD frame with no bit-rate switch.
     *
     * @param has whether the frame has a fault
     */
    public static String frame(int id, boolean isExtended, byte[] data, Predicate<Fault> has) {
        boolean isFd = data.length > 8;
        StringBuilder bits = new StringBuilder("0")
                .append(isExtended ? binary(id >> 18, 11) + "11" + binary(id, 18) + "0" : binary(id, 11) + "00")
                .append(isFd ? "1000" : isExtended ? "00" : "0")
                .append(binary(FD_LENGTHS.indexOf(data.length), 4));
        for (byte value : data) {
            bits.append(binary(value, 8));
        }
        int flip = has.test(CanSheet.WRONG_CRC) ? 1 : 0;
        String plain = isFd ? bits.toString() : bits + binary(crc(bits, 15, 0x4599, 0) ^ flip, 15);
        String wire = has.test(CanSheet.NO_STUFFING) ? plain : stuffed(plain, !isFd);
        return (isFd ? withFdCrc(wire, wire.length() - plain.length(), data.length, flip) : wire)
                + (has.test(CanSheet.DOMINANT_DELIMITER) ? "0" : "1")
                + (has.test(CanSheet.NO_ACK) ? "1" : "0")
                + TAIL;
    }

    /** In an FD frame, the first fixed stuff bit takes the place of one that is due after the data. */
    private static String stuffed(String bits, boolean afterLast) {
        StringBuilder wire = new StringBuilder();
        int run = 0;
        for (int index = 0; index < bits.length(); index++) {
            char level = bits.charAt(index);
            run = index > 0 && wire.charAt(wire.length() - 1) == level ? run + 1 : 1;
            wire.append(level);
            if (run == 5 && (afterLast || index < bits.length() - 1)) {
                wire.append(level == '1' ? '0' : '1');
                run = 1;
            }
        }
        return wire.toString();
    }

    private static String withFdCrc(String stuffed, int stuffBits, int bytes, int flip) {
        int gray = (stuffBits % 8) ^ ((stuffBits % 8) >> 1);
        String count = binary(gray, 3) + Integer.bitCount(gray) % 2;
        int width = bytes <= 16 ? 17 : 21;
        String field = count
                + binary(crc(stuffed + count, width, bytes <= 16 ? 0x1685B : 0x102899, 1 << (width - 1)) ^ flip, width);
        StringBuilder wire = new StringBuilder(stuffed);
        for (int index = 0; index < field.length(); index++) {
            if (index % 4 == 0) {
                wire.append(wire.charAt(wire.length() - 1) == '1' ? '0' : '1');
            }
            wire.append(field.charAt(index));
        }
        return wire.toString();
    }

    private static int crc(CharSequence bits, int width, int polynomial, int init) {
        return bits.chars()
                .reduce(
                        init,
                        (crc, level) -> (crc << 1) ^ (((crc >> (width - 1)) & 1) == level - '0' ? 0 : polynomial));
    }

    private static String binary(int value, int width) {
        return Integer.toBinaryString((value & ((1 << width) - 1)) | (1 << width))
                .substring(1);
    }
}
