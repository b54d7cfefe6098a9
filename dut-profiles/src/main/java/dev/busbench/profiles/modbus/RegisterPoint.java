package dev.busbench.profiles.modbus;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * One named value of a register map.
 *
 * @param servers the servers that have it; empty for all
 * @param lowWordFirst the order of a value in two registers
 * @param scale what the number on the wire is multiplied by
 * @param writes the raw values that a test writes; empty if it may not write
 */
public record RegisterPoint(
        String name,
        List<Integer> servers,
        ModbusTable table,
        int address,
        Type type,
        boolean lowWordFirst,
        double scale,
        Limits limits,
        List<Integer> writes) {
    /** How registers make a number. */
    public enum Type {
        UINT16,
        INT16,
        UINT32,
        INT32,
        FLOAT32
    }

    /** How many items of its table it takes. */
    public int quantity() {
        return type == Type.UINT16 || type == Type.INT16 ? 1 : 2;
    }

    /** The value of the items that were read. */
    public Quantity value(List<Integer> words) {
        int bits = quantity() == 1
                ? words.get(0)
                : (words.get(lowWordFirst ? 1 : 0) << 16) | words.get(lowWordFirst ? 0 : 1);
        double raw = switch (type) {
            case UINT16, INT32 -> bits;
            case INT16 -> (short) bits;
            case UINT32 -> Integer.toUnsignedLong(bits);
            case FLOAT32 -> Double.parseDouble(Float.toString(Float.intBitsToFloat(bits)));
        };
        // In decimal, so that 3 times 0.1 is not over a limit of 0.3.
        return new Quantity(
                Double.isFinite(raw)
                        ? BigDecimal.valueOf(raw)
                                .multiply(BigDecimal.valueOf(scale))
                                .doubleValue()
                        : raw,
                limits.unit());
    }

    /** What an emulated server holds: the middle of the limits, or the only one. */
    List<Integer> healthyWords() {
        double value = Stream.of(limits.min(), limits.max())
                .filter(Double::isFinite)
                .mapToDouble(limit -> limit)
                .average()
                .orElse(0);
        int bits =
                type == Type.FLOAT32 ? Float.floatToIntBits((float) (value / scale)) : (int) Math.round(value / scale);
        int low = bits & 0xFFFF;
        if (quantity() == 1) {
            return List.of(low);
        }
        return lowWordFirst ? List.of(low, bits >>> 16) : List.of(bits >>> 16, low);
    }
}
