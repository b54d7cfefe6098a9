package dev.busbench.decode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A CAN frame as a sender builds it. Its CRC comes from long division, not from a shift register. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CanMessage(
        int id, boolean extended, boolean remote, boolean fd, boolean brs, boolean esi, int dlc, byte[] data) {
    private static final int[] LENGTHS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64};

    static CanMessage classic(int id, int... bytes) {
        byte[] data = new byte[bytes.length];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) bytes[i];
        }
        return new CanMessage(id, false, false, false, false, false, data.length, data);
    }

    static CanMessage random(Random random, boolean fd) {
        boolean extended = random.nextBoolean();
        boolean remote = !fd && random.nextInt(6) == 0;
        int dlc = random.nextInt(16);
        byte[] data = new byte[remote ? 0 : fd ? LENGTHS[dlc] : Math.min(dlc, 8)];
        for (int i = 0; i < data.length; i++) {
            // Equal bits bring stuff bits.
            data[i] = (byte) (random.nextInt(3) == 0 ? -random.nextInt(2) : random.nextInt(256));
        }
        int id = random.nextInt(1 << (extended ? 29 : 11));
        return new CanMessage(
                id, extended, remote, fd, fd && random.nextInt(4) > 0, fd && random.nextInt(3) == 0, dlc, data);
    }

    /** Up to the BRS bit of an FD frame, or the DLC of another. */
    private String head() {
        String request = remote ? "1" : "0";
        String arbitration = extended
                ? Wave.binary(id >> 18, 11) + "11" + Wave.binary(id, 18) + request
                : Wave.binary(id, 11) + request + "0";
        return "0" + arbitration + (fd ? "10" + (brs ? "1" : "0") : extended ? "00" : "0");
    }

    private String body() {
        StringBuilder bits = new StringBuilder(head()).append(fd ? (esi ? "1" : "0") : "");
        bits.append(Wave.binary(dlc, 4));
        for (byte value : data) {
            bits.append(Wave.binary(value, 8));
        }
        return bits.toString();
    }

    private String stuffCount(int offBy) {
        int count = stuffed(body()).length() - body().length() + offBy;
        return List.of("0000", "0011", "0110", "0101", "1100", "1111", "1010", "1001")
                .get(count % 8);
    }

    private String crc(int countOffBy) {
        int width = !fd ? 15 : data.length <= 16 ? 17 : 21;
        BigInteger divisor = BigInteger.valueOf(width == 15 ? 0xC599 : width == 17 ? 0x3685B : 0x302899);
        // A register that starts with its top bit set inverts the first bit.
        String covered = fd ? "1" + stuffed(body()).substring(1) + stuffCount(countOffBy) : body();
        BigInteger rest = new BigInteger(covered, 2).shiftLeft(width);
        while (rest.bitLength() > width) {
            rest = rest.xor(divisor.shiftLeft(rest.bitLength() - width - 1));
        }
        return Wave.binary(rest.longValue(), width);
    }

    /** The bits on the wire, from the start of frame to the end of the CRC. */
    String wire() {
        return wire(0, 0);
    }

    String wire(int crcFlips, int countOffBy) {
        String right = crc(countOffBy);
        String crc = Wave.binary(Long.parseLong(right, 2) ^ crcFlips, right.length());
        if (!fd) {
            String more = stuffed(body() + crc + "1");
            return more.substring(0, more.length() - 1);
        }
        StringBuilder bits = new StringBuilder(stuffed(body()));
        String field = stuffCount(countOffBy) + crc;
        for (int i = 0; i < field.length(); i++) {
            bits.append(i % 4 == 0 ? Wave.inverted(bits.substring(bits.length() - 1)) : "");
            bits.append(field.charAt(i));
        }
        return bits.toString();
    }

    private static String stuffed(String bits) {
        StringBuilder wire = new StringBuilder();
        for (char bit : bits.toCharArray()) {
            String tail = wire.substring(Math.max(0, wire.length() - 5));
            wire.append(tail.equals("00000") ? "1" : tail.equals("11111") ? "0" : "");
            wire.append(bit);
        }
        return wire.toString();
    }

    /** Draws it with an ACK and the intermission. The rate switches at the sample point, a share of the bit. */
    Wave draw(Wave wave, double bit, double dataBit, double samplePoint) {
        String wire = wire();
        if (brs) {
            int at = stuffed(head()).length();
            wave.steps(wire.substring(0, at - 1), bit).steps("1", samplePoint * bit + 0.25 * dataBit);
            wave.steps(wire.substring(at), dataBit).steps("1", 0.75 * dataBit + (1 - samplePoint) * bit);
        } else {
            wave.steps(wire + "1", bit);
        }
        return wave.steps("0 1 1111111 111", bit);
    }

    /** The words up to the CRC. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        words.add((extended ? "id:%08X" : "id:%03X").formatted(id));
        words.addAll(remote ? List.of("remote") : fd ? List.of("fd") : List.of());
        words.addAll(brs ? List.of("brs") : List.of());
        words.addAll(esi ? List.of("esi") : List.of());
        words.add("dlc:%02X".formatted(dlc));
        for (byte value : data) {
            words.add("data:%02X".formatted(value));
        }
        words.add(("crc:%0" + (crc(0).length() + 3) / 4 + "X").formatted(Long.parseLong(crc(0), 2)));
        return words;
    }
}
