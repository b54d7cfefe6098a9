package dev.busbench.profiles.modbus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The four kinds of data that a server holds. */
public enum ModbusTable {
    COIL,
    DISCRETE,
    HOLDING,
    INPUT;

    /** Whether its items are bits, and not registers of 16 bits. */
    public boolean holdsBits() {
        return this == COIL || this == DISCRETE;
    }

    int bytesFor(int quantity) {
        return holdsBits() ? (quantity + 7) / 8 : 2 * quantity;
    }

    List<Integer> pack(List<Integer> values) {
        int[] bytes = new int[bytesFor(values.size())];
        for (int i = 0; i < values.size(); i++) {
            if (holdsBits()) {
                bytes[i / 8] |= (values.get(i) == 0 ? 0 : 1) << (i % 8);
            } else {
                bytes[2 * i] = (values.get(i) >> 8) & 0xFF;
                bytes[2 * i + 1] = values.get(i) & 0xFF;
            }
        }
        return Arrays.stream(bytes).boxed().toList();
    }

    List<Integer> unpack(List<Integer> bytes, int quantity) {
        return IntStream.range(0, quantity)
                .mapToObj(i -> holdsBits()
                        ? (bytes.get(i / 8) >> (i % 8)) & 1
                        : (bytes.get(2 * i) << 8) | bytes.get(2 * i + 1))
                .toList();
    }
}
