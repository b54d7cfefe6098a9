package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.timing.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The values that a field of a frame may have.
 *
 * @param values those that are allowed; empty if the limits decide
 */
public record FieldBounds(Layout layout, FrameField field, Limits limits, List<List<Long>> values) {
    /** Whether a value is allowed. NaN and the infinities never are. */
    public boolean allows(List<Long> value) {
        if (!values.isEmpty()) {
            return values.contains(value);
        }
        if (field.isWide()) {
            BigDecimal exact = field.exact(value.get(0));
            return (Double.isInfinite(limits.min()) || exact.compareTo(BigDecimal.valueOf(limits.min())) >= 0)
                    && (Double.isInfinite(limits.max()) || exact.compareTo(BigDecimal.valueOf(limits.max())) <= 0);
        }
        double amount = field.quantity(value.get(0)).value();
        return Double.isFinite(amount) && limits.margin(amount) >= 0;
    }

    /** A value that is allowed, or one that is not, if the field can hold one. */
    public Optional<List<Long>> example(boolean allowed) {
        Stream<List<Long>> candidates = field.coding() == Coding.TEXT
                ? Stream.concat(
                        values.stream(), LongStream.rangeClosed('A', 'Z').mapToObj(List::of))
                : numbers().map(List::of);
        return candidates.filter(value -> allows(value) == allowed).findFirst();
    }

    private Stream<Long> numbers() {
        Stream<Long> listed = Stream.concat(Stream.of(0L), values.stream().map(value -> value.get(0)));
        List<Double> ends = Stream.of(limits.max(), limits.min(), 0.0)
                .filter(Double::isFinite)
                .toList();
        if (field.coding() == Coding.FLOAT) {
            return Stream.concat(
                    listed,
                    ends.stream()
                            .flatMap(end ->
                                    Stream.of(end, end + Math.max(1, Math.abs(end)), end - Math.max(1, Math.abs(end))))
                            .map(amount -> Coding.toFloat(amount, field.bits())));
        }
        FrameField.Scale scale = field.scale();
        return Stream.concat(
                        listed,
                        ends.stream()
                                .map(end -> BigDecimal.valueOf(end)
                                        .subtract(scale.offset())
                                        .divide(scale.factor(), 0, RoundingMode.HALF_UP)
                                        .longValue()))
                .flatMap(near -> Stream.of(near, near + 1, near - 1))
                .filter(raw -> (field.bits() == Long.SIZE && field.coding() != Coding.BCD)
                        || (raw >= field.lowest() && raw <= field.highest()));
    }

    /** A message with this field out of bounds, if it has this layout. */
    public FrameContent broken(FrameContent message) {
        return example(false)
                .filter(value -> message.layout().equals(layout))
                .map(value -> message.with(field.name(), value))
                .orElse(message);
    }

    @Override
    public String toString() {
        return values.isEmpty()
                ? limits.toString()
                : values.stream().map(field::text).collect(Collectors.joining(", ", "one of ", ""));
    }
}
