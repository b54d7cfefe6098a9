package dev.busbench.profiles.declared.internal.dbc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A signal of a message. Its raw value is its bits as they are, with no sign extension.
 *
 * @param names its value table, by the number before scaling, with no trailing zeros
 * @param selector the multiplexer's values with which it is sent, or null if it always is
 */
public record DbcSignal(
        String name,
        SignalBits bits,
        Type type,
        Scale scale,
        Map<BigDecimal, String> names,
        @Nullable Selector selector) {
    private static final BigDecimal HALF = new BigDecimal("0.5");
    /** Editors write limits with 6 or with 15 digits, so one that has as many may be rounded. */
    private static final int FLOAT_DIGITS = 6;

    private static final int DOUBLE_DIGITS = 15;

    /** How the bits make a number. */
    public enum Type {
        UNSIGNED,
        SIGNED,
        FLOAT
    }

    /** The value is the number × factor + offset, and lies from min to max unless both are 0. */
    public record Scale(BigDecimal factor, BigDecimal offset, BigDecimal min, BigDecimal max, String unit) {}

    /** Raw values from one to another. */
    public record Span(long low, long high) {
        public boolean has(long value) {
            return value >= low && value <= high;
        }
    }

    /** A multiplexer by its name, and some of its values. */
    public record Selector(String multiplexer, List<Span> values) {}

    public boolean hasRange() {
        return scale.min().signum() != 0 || scale.max().signum() != 0;
    }

    /** The number before scaling; empty for NaN and the infinities. */
    private Optional<BigDecimal> number(long raw) {
        int spare = Long.SIZE - bits.size();
        return switch (type) {
            case UNSIGNED -> Optional.of(unsigned(raw));
            case SIGNED -> Optional.of(BigDecimal.valueOf((raw << spare) >> spare));
            case FLOAT ->
                Optional.of(floatText(raw))
                        .filter(text -> Double.isFinite(Double.parseDouble(text)))
                        .map(BigDecimal::new);
        };
    }

    private static BigDecimal unsigned(long raw) {
        return raw >= 0 ? BigDecimal.valueOf(raw) : new BigDecimal(Long.toUnsignedString(raw));
    }

    private String floatText(long raw) {
        return bits.size() == Float.SIZE
                ? Float.toString(Float.intBitsToFloat((int) raw))
                : Double.toString(Double.longBitsToDouble(raw));
    }

    /** The physical value; empty for NaN and the infinities. */
    public Optional<BigDecimal> value(long raw) {
        return number(raw).map(number -> number.multiply(scale.factor()).add(scale.offset()));
    }

    /** What the value table calls it. Tables give the entries of a signed signal with a sign or without. */
    public Optional<String> nameOf(long raw) {
        return names.isEmpty()
                ? Optional.empty()
                : number(raw)
                        .map(number -> names.get(number.stripTrailingZeros()))
                        .or(() -> Optional.ofNullable(names.get(unsigned(raw).stripTrailingZeros())));
    }

    public boolean isInRange(long raw) {
        return !hasRange()
                || value(raw)
                        .filter(value -> scale.min().subtract(value).compareTo(rounding(scale.min())) <= 0
                                && value.subtract(scale.max()).compareTo(rounding(scale.max())) <= 0)
                        .isPresent();
    }

    /** How far a limit may be from the one that was meant. Short of a double's precision, it never admits a further step. */
    private BigDecimal rounding(BigDecimal limit) {
        BigDecimal written = limit.stripTrailingZeros();
        if (written.precision() >= DOUBLE_DIGITS - 1 && written.scale() < 0) {
            return written.ulp();
        }
        return written.precision() < FLOAT_DIGITS || type == Type.FLOAT
                ? BigDecimal.ZERO
                : written.ulp().min(scale.factor().abs().multiply(HALF));
    }

    /** Raw values at and beside the limits and the type's ends, among which are ones in and out of range if any are. */
    public LongStream landmarks() {
        long top = 1L << (bits.size() - 1);
        LongStream near = scale.factor().signum() == 0
                ? LongStream.empty()
                : Stream.of(scale.min(), scale.max())
                        .mapToLong(this::nearest)
                        .flatMap(raw -> LongStream.of(raw, raw + 1, raw - 1, raw + 2, raw - 2));
        LongStream ends = LongStream.of(0, -1, top, top - 1, -2, top + 1, top - 2);
        return LongStream.concat(near, ends).map(raw -> raw & bits.mask());
    }

    private long nearest(BigDecimal value) {
        BigDecimal number = value.subtract(scale.offset()).divide(scale.factor(), MathContext.DECIMAL128);
        if (type == Type.FLOAT) {
            return bits.size() == Float.SIZE
                    ? Float.floatToIntBits(number.floatValue())
                    : Double.doubleToLongBits(number.doubleValue());
        }
        return number.setScale(0, RoundingMode.HALF_UP).longValue();
    }

    /** The value with its unit, or its name. */
    public String text(long raw) {
        return nameOf(raw).orElseGet(() -> amount(raw));
    }

    /** The value with its unit. */
    public String amount(long raw) {
        return value(raw).map(DbcSignal::digits).orElseGet(() -> floatText(raw)) + unit();
    }

    public String range() {
        return digits(scale.min()) + " to " + digits(scale.max()) + unit();
    }

    private String unit() {
        return scale.unit().isBlank() ? "" : " " + scale.unit();
    }

    private static String digits(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        return Math.abs(plain.scale()) > 20 ? plain.round(MathContext.DECIMAL64).toString() : plain.toPlainString();
    }
}
