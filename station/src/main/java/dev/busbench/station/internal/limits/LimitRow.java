package dev.busbench.station.internal.limits;

import dev.busbench.run.internal.Band;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of a limits file, in its own unit. A limit that is left empty is null. */
record LimitRow(
        String place,
        long line,
        String name,
        String unit,
        @Nullable BigDecimal low,
        @Nullable BigDecimal high,
        @Nullable BigDecimal marginalLow,
        @Nullable BigDecimal marginalHigh) {

    /** Whether low, marginal low, marginal high and high rise in that order. */
    boolean isInOrder() {
        List<BigDecimal> given = Stream.of(low, marginalLow, marginalHigh, high)
                .filter(Objects::nonNull)
                .toList();
        return given.equals(given.stream().sorted().toList());
    }

    /** The row in a measurement's unit; empty if it cannot be converted. */
    Optional<Band> in(Unit target) {
        OptionalInt found = LimitUnits.shift(unit, target.symbol());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int shift = found.getAsInt();
        Limits limits = new Limits(
                scale(low, shift, Double.NEGATIVE_INFINITY), scale(high, shift, Double.POSITIVE_INFINITY), target);
        Limits usual = Band.of(limits).inner();
        return Optional.of(new Band(
                limits,
                new Limits(scale(marginalLow, shift, usual.min()), scale(marginalHigh, shift, usual.max()), target)));
    }

    private static double scale(@Nullable BigDecimal number, int shift, double otherwise) {
        return number == null ? otherwise : number.scaleByPowerOfTen(shift).doubleValue();
    }
}
