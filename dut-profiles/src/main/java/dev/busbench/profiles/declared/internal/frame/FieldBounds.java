package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.timing.Limits;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values that a field of a frame may have.
 *
 * @param values the raw numbers that are allowed; empty if the limits decide
 */
public record FieldBounds(Layout layout, FrameField field, Limits limits, List<Long> values) {
    public boolean allows(long raw) {
        return values.isEmpty() ? limits.margin(field.quantity(raw).value()) >= 0 : values.contains(raw);
    }

    /** A raw number that is allowed, or one that is not, if the field can hold one. */
    public Optional<Long> example(boolean allowed) {
        FrameField.Scale scale = field.scale();
        Stream<Long> ends = Stream.of(limits.max(), limits.min())
                .filter(Double::isFinite)
                .map(end -> Math.round(
                        (end - scale.offset().doubleValue()) / scale.factor().doubleValue()));
        return Stream.of(Stream.of(0L), values.stream(), ends)
                .flatMap(Function.identity())
                .flatMap(near -> Stream.of(near, near + 1, near - 1))
                .filter(raw -> raw >= field.lowest() && raw <= field.highest() && allows(raw) == allowed)
                .findFirst();
    }

    /** A message with this field out of bounds, if it has this layout. */
    public FrameContent broken(FrameContent message) {
        return example(false)
                .filter(raw -> message.layout().equals(layout))
                .map(raw -> message.with(field.name(), List.of(raw)))
                .orElse(message);
    }

    @Override
    public String toString() {
        return values.isEmpty()
                ? limits.toString()
                : values.stream().map(field::text).collect(Collectors.joining(", ", "one of ", ""));
    }
}
