package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A part of a frame: {@code count} numbers of {@code bits} each. Only bytes and constants have several.
 *
 * @param count {@link #VARIABLE} if each frame has its own
 */
public record FrameField(String name, int bits, int count, boolean isSigned, boolean isLittle, Role role, Scale scale) {
    public static final int VARIABLE = -1;

    /** Where a field's value comes from. */
    sealed interface Role {}

    /** A number that the sender chooses. */
    public record Free() implements Role {}

    /** Bytes that the sender chooses. */
    public record Bytes() implements Role {}

    /** The same in every frame. */
    record Constant(List<Long> values) implements Role {}

    /** The size in bytes of the fields {@code first} to {@code last}. */
    record Length(int first, int last) implements Role {}

    /** The checksum of the fields {@code first} to {@code last}. */
    record Check(Checksum checksum, int first, int last) implements Role {}

    /** What a raw number stands for. Decimal arithmetic keeps 3 times 0.1 within a limit of 0.3. */
    public record Scale(BigDecimal factor, BigDecimal offset, Unit unit) {
        static final Scale NONE = new Scale(BigDecimal.ONE, BigDecimal.ZERO, Unit.NONE);
    }

    static FrameField number(String name, int bits, boolean isSigned, boolean isLittle) {
        return new FrameField(name, bits, 1, isSigned, isLittle, new Free(), Scale.NONE);
    }

    static FrameField bytes(String name, int count, Role role) {
        return new FrameField(name, Byte.SIZE, count, false, false, role, Scale.NONE);
    }

    FrameField with(Role other) {
        return new FrameField(name, bits, count, isSigned, isLittle, other, scale);
    }

    FrameField with(Scale other) {
        return new FrameField(name, bits, count, isSigned, isLittle, role, other);
    }

    /** Whether the sender chooses the value. */
    boolean isChosen() {
        return role instanceof Free || role instanceof Bytes;
    }

    long lowest() {
        return isSigned ? -(1L << (bits - 1)) : 0;
    }

    long highest() {
        return lowest() + (1L << bits) - 1;
    }

    public Quantity quantity(long raw) {
        return new Quantity(
                BigDecimal.valueOf(raw)
                        .multiply(scale.factor())
                        .add(scale.offset())
                        .doubleValue(),
                scale.unit());
    }

    /** A typed amount, which may carry the field's unit. */
    public BigDecimal amount(String typed) {
        String text = typed.strip();
        String unit = scale.unit().symbol();
        // In 0x1A, the A is a digit and not amperes.
        boolean hasUnit = text.endsWith(unit) && !text.matches("0[xX]\\p{XDigit}+");
        return FileSyntax.number(hasUnit ? text.substring(0, text.length() - unit.length()) : text);
    }

    /** The raw number that stands for a typed amount. */
    public long raw(String typed) {
        BigDecimal[] steps = amount(typed).subtract(scale.offset()).divideAndRemainder(scale.factor());
        double raw = steps[0].doubleValue();
        if (steps[1].signum() != 0 || raw < lowest() || raw > highest()) {
            throw new InputException(
                    Names.quote(typed) + " does not fit the field, which holds " + text(lowest()) + " to "
                            + text(highest()) + " in steps of " + scale.factor().toPlainString());
        }
        return (long) raw;
    }

    /** A raw number for people, with every digit. */
    public String text(long raw) {
        BigDecimal amount = BigDecimal.valueOf(raw).multiply(scale.factor()).add(scale.offset());
        return (amount.toPlainString() + " " + scale.unit().symbol()).strip();
    }

    String text(List<Long> values) {
        return role instanceof Bytes
                ? values.stream().map(value -> Hex.digits(value.intValue())).collect(Collectors.joining(" ", "[", "]"))
                : text(values.get(0));
    }

    /** Reads one number at a bit offset. */
    long get(int[] frame, int offset) {
        long value = 0;
        for (int bit = offset; bit < offset + bits; bit++) {
            value = value << 1 | (frame[bit / Byte.SIZE] >> (7 - bit % Byte.SIZE) & 1);
        }
        value = ordered(value);
        return value > highest() ? value - (1L << bits) : value;
    }

    /** Writes one number at a bit offset, over zeros. */
    void put(int[] frame, int offset, long value) {
        long wire = ordered(value);
        for (int i = 0; i < bits; i++) {
            int bit = offset + i;
            frame[bit / Byte.SIZE] |= (int) (wire >> (bits - 1 - i) & 1) << (7 - bit % Byte.SIZE);
        }
    }

    private long ordered(long value) {
        return isLittle ? Long.reverseBytes(value) >>> (Long.SIZE - bits) : value;
    }
}
