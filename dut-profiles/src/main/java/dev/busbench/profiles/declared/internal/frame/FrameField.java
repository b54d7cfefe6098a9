package dev.busbench.profiles.declared.internal.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Unit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A part of a frame: {@code count} numbers of {@code bits} each. Only bytes, strings and constants have several.
 *
 * @param count {@link #VARIABLE} if each frame has its own
 */
public record FrameField(String name, int bits, int count, Coding coding, boolean isLittle, Role role, Scale scale) {
    public static final int VARIABLE = -1;

    /** Where a field's value comes from. */
    sealed interface Role {}

    /** A number that the sender chooses. */
    public record Free() implements Role {}

    /** Bytes or a string that the sender chooses. */
    public record Bytes() implements Role {}

    /** The same in every frame. */
    record Constant(List<Long> values) implements Role {}

    /** The size in bytes of the fields {@code first} to {@code last}. */
    record Length(int first, int last) implements Role {}

    /** The checksum of the fields {@code first} to {@code last}. */
    record Check(Checksum checksum, int first, int last) implements Role {}

    /**
     * What a raw number stands for. Decimal arithmetic keeps 3 times 0.1 within a limit of 0.3.
     *
     * @param names those of some raw numbers
     */
    public record Scale(BigDecimal factor, BigDecimal offset, Unit unit, Map<Long, String> names) {
        static final Scale NONE = new Scale(BigDecimal.ONE, BigDecimal.ZERO, Unit.NONE, Map.of());
    }

    static FrameField number(String name, int bits, Coding coding, boolean isLittle) {
        return new FrameField(name, bits, 1, coding, isLittle, new Free(), Scale.NONE);
    }

    static FrameField bytes(String name, int count, Coding coding, Role role) {
        return new FrameField(name, Byte.SIZE, count, coding, false, role, Scale.NONE);
    }

    FrameField with(Role other) {
        return new FrameField(name, bits, count, coding, isLittle, other, scale);
    }

    FrameField with(Scale other) {
        return new FrameField(name, bits, count, coding, isLittle, role, other);
    }

    /** Whether the sender chooses the value. */
    public boolean isChosen() {
        return role instanceof Free || role instanceof Bytes;
    }

    /** Whether it is a whole number that the sender chooses. */
    public boolean isWhole() {
        return role instanceof Free && coding != Coding.FLOAT;
    }

    /** Whether a double may not hold its values exactly. */
    public boolean isWide() {
        return isWhole() && bits > 53;
    }

    public long lowest() {
        return coding.lowest(bits).longValue();
    }

    /** The highest raw number that is not negative as a long. */
    public long highest() {
        return coding.highest(bits).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    public Quantity quantity(long raw) {
        return new Quantity(
                coding == Coding.FLOAT ? Coding.ofFloat(raw, bits) : exact(raw).doubleValue(), scale.unit());
    }

    /** What a whole number stands for. */
    BigDecimal exact(long raw) {
        BigDecimal number = raw < 0 && coding == Coding.UNSIGNED
                ? new BigDecimal(Long.toUnsignedString(raw))
                : BigDecimal.valueOf(raw);
        return number.multiply(scale.factor()).add(scale.offset());
    }

    /** A typed amount, which may carry the field's unit. */
    public BigDecimal amount(String typed) {
        String text = typed.strip();
        String unit = scale.unit().symbol();
        // In 0x1A, the A is a digit and not amperes.
        boolean hasUnit = text.endsWith(unit) && !text.matches("0[xX]\\p{XDigit}+");
        return FileSyntax.number(hasUnit ? text.substring(0, text.length() - unit.length()) : text);
    }

    /** The raw number that stands for a typed amount or name. */
    public long raw(String typed) {
        if (!scale.names().isEmpty()
                && (!typed.strip().matches("[\\d+.-].*") || scale.names().containsValue(typed.strip()))) {
            return Names.<Map.Entry<Long, String>>find(
                            "value", typed.strip(), scale.names().entrySet(), Map.Entry::getValue)
                    .getKey();
        }
        BigDecimal amount = amount(typed);
        if (coding == Coding.FLOAT) {
            long raw = Coding.toFloat(amount.doubleValue(), bits);
            if (!Double.isFinite(Coding.ofFloat(raw, bits))) {
                throw new InputException(Names.quote(typed) + " is too large for the field");
            }
            return raw;
        }
        BigDecimal[] steps = amount.subtract(scale.offset()).divideAndRemainder(scale.factor());
        BigInteger raw = steps[0].toBigInteger();
        if (steps[1].signum() != 0
                || raw.compareTo(coding.lowest(bits)) < 0
                || raw.compareTo(coding.highest(bits)) > 0) {
            throw new InputException(Names.quote(typed) + " does not fit the field, which holds " + withUnit(lowest())
                    + " to " + withUnit(coding.highest(bits).longValue()) + " in steps of "
                    + scale.factor().toPlainString());
        }
        return raw.longValue();
    }

    /** The value of a number or a string, as it is typed. */
    public List<Long> parse(String typed) {
        if (coding != Coding.TEXT) {
            return List.of(raw(typed));
        }
        List<Long> bytes = valuesOf(typed);
        if (count != VARIABLE && bytes.size() > count) {
            throw new InputException(Names.quote(typed) + " is longer than the field's " + count + " bytes");
        }
        return bytes;
    }

    static List<Long> valuesOf(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return IntStream.range(0, bytes.length)
                .mapToObj(i -> Byte.toUnsignedLong(bytes[i]))
                .toList();
    }

    /** A raw number for people, with every digit. */
    public String text(long raw) {
        String known = scale.names().get(raw);
        return known != null ? known : withUnit(raw);
    }

    private String withUnit(long raw) {
        return (digits(raw) + " " + scale.unit().symbol()).strip();
    }

    String digits(long raw) {
        if (coding != Coding.FLOAT) {
            return exact(raw).toPlainString();
        }
        double value = Coding.ofFloat(raw, bits);
        return Math.abs(value) < 1e15 && (value == 0 || Math.abs(value) > 1e-9)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** A value in a message. */
    public String text(List<Long> values) {
        if (coding == Coding.TEXT) {
            return Names.quote(plain(values));
        }
        if (role instanceof Bytes) {
            return values.stream()
                    .map(value -> Hex.digits(value.intValue()))
                    .collect(Collectors.joining(" ", "[", "]"));
        }
        return values.isEmpty() ? "empty" : text(values.get(0));
    }

    /** A value as it is typed, with no unit; bytes in hex. */
    public String plain(List<Long> values) {
        if (role instanceof Free) {
            return values.isEmpty()
                    ? ""
                    : Objects.requireNonNullElseGet(scale.names().get(values.get(0)), () -> digits(values.get(0)));
        }
        byte[] bytes = new byte[values.size()];
        IntStream.range(0, bytes.length).forEach(i -> bytes[i] = values.get(i).byteValue());
        return coding == Coding.TEXT
                ? new String(bytes, UTF_8)
                : HexFormat.of().withUpperCase().formatHex(bytes);
    }

    /** Reads one number at a bit offset. */
    long get(int[] frame, int offset) {
        long value = 0;
        if ((offset | bits) % Byte.SIZE == 0) {
            for (int i = offset / Byte.SIZE; i < (offset + bits) / Byte.SIZE; i++) {
                value = value << Byte.SIZE | frame[i];
            }
        } else {
            for (int bit = offset; bit < offset + bits; bit++) {
                value = value << 1 | (frame[bit / Byte.SIZE] >> (7 - bit % Byte.SIZE) & 1);
            }
        }
        return coding.read(ordered(value), bits);
    }

    /** Writes one number at a bit offset, over zeros. */
    void put(int[] frame, int offset, long value) {
        long wire = ordered(coding.write(value));
        for (int i = 0; i < bits; i++) {
            int bit = offset + i;
            frame[bit / Byte.SIZE] |= (int) (wire >> (bits - 1 - i) & 1) << (7 - bit % Byte.SIZE);
        }
    }

    private long ordered(long value) {
        return isLittle ? Long.reverseBytes(value) >>> (Long.SIZE - bits) : value;
    }
}
