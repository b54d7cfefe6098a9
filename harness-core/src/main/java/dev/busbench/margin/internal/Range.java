package dev.busbench.margin.internal;

import dev.busbench.input.InputException;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values to try: {@code steps} of them from end to end, and then between those down to {@code resolution}. */
public record Range(double from, double to, int steps, double resolution) {
    private static final int MOST_STEPS = 1000;

    /** A checked range, whose ends may be in either order. The resolution defaults to a power of ten, at most 1 % of it. */
    public static Range of(Sweep sweep, String from, String to, int steps, @Nullable String resolution) {
        double one = sweep.parse(from);
        double other = sweep.parse(to);
        if (one == other) {
            throw new InputException("--from and --to are the same value");
        }
        if (steps < 2 || steps > MOST_STEPS) {
            throw new InputException("--steps must be from 2 to " + MOST_STEPS);
        }
        double finest = resolution == null
                ? Math.pow(10, Math.floor(Math.log10(Math.abs(one - other) / 100)))
                : sweep.scale().parse(resolution);
        if (finest <= 0) {
            throw new InputException("--resolution must be above zero");
        }
        return new Range(
                Math.min(one, other),
                Math.max(one, other),
                steps,
                Math.max(finest, sweep.scale().grain()));
    }

    double[] coarse() {
        DoubleStream inner = IntStream.range(1, steps - 1)
                .mapToDouble(step -> rounded(from + (to - from) * step / (steps - 1)))
                .filter(value -> value > from && value < to);
        return DoubleStream.concat(DoubleStream.of(from, to), inner).sorted().toArray();
    }

    /** The value half-way between two, unless they are as close as the resolution. */
    OptionalDouble between(double one, double other) {
        double middle = rounded((one + other) / 2);
        boolean inside = middle > Math.min(one, other) && middle < Math.max(one, other);
        return inside ? OptionalDouble.of(middle) : OptionalDouble.empty();
    }

    private double rounded(double value) {
        return BigDecimal.valueOf(resolution)
                .multiply(BigDecimal.valueOf(Math.round(value / resolution)))
                .doubleValue();
    }
}
