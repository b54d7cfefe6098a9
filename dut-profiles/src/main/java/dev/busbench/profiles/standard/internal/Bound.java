package dev.busbench.profiles.standard.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;

/** Which limit a single value is. Any figure also takes a range, such as {@code 15us..60us}, and {@code none}. */
public enum Bound {
    LEAST,
    MOST,
    /** Only a range will do. */
    RANGE;

    /** The value that leaves a figure measured and not judged. */
    public static final String NONE = "none";

    Limits parse(String text, Dimension dimension) {
        if (text.strip().equalsIgnoreCase(NONE)) {
            return Limits.none(dimension.unit);
        }
        String[] ends = text.split("\\.\\.| to |(?<![eE])-", -1);
        if (ends.length == 2 && !ends[0].isBlank()) {
            Limits range = new Limits(dimension.parse(ends[0]), dimension.parse(ends[1]), dimension.unit);
            if (range.min() > range.max()) {
                throw new InputException(Names.quote(text) + " has its larger value first");
            }
            return range;
        }
        Quantity value = new Quantity(dimension.parse(text), dimension.unit);
        return switch (this) {
            case LEAST -> Limits.atLeast(value);
            case MOST -> Limits.atMost(value);
            case RANGE -> throw new InputException(Names.quote(text) + " is not a range such as 15us..60us, or none");
        };
    }
}
