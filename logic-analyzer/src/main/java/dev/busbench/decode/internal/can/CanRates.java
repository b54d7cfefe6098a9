package dev.busbench.decode.internal.can;

import dev.busbench.decode.Decoder;
import dev.busbench.input.InputException;
import java.util.OptionalDouble;

/** The search for a CAN bit rate, for a line that may not be CAN at all. */
public final class CanRates {
    private CanRates() {}

    /** The nominal rate, if some frame has a right CRC at it. */
    public static OptionalDouble find(Decoder.Input input) {
        try {
            return OptionalDouble.of(BitrateFinder.find(input, OptionalDouble.empty()));
        } catch (InputException e) {
            return OptionalDouble.empty();
        }
    }

    /** Whether a rate is one of the usual ones, which draw in those beside them. */
    public static boolean isUsual(double rate) {
        return BitrateFinder.usual(rate * 1.01) == rate;
    }
}
