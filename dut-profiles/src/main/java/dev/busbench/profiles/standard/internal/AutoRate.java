package dev.busbench.profiles.standard.internal;

import dev.busbench.input.InputException;
import dev.busbench.input.Setting;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;

/** Settles a bit rate that is left at {@code auto}. */
public final class AutoRate {
    private AutoRate() {}

    /** A rate that is no usual one will do for reading the bits, but its error cannot be known. */
    public static void settle(
            Judging judging, Setting<OptionalDouble> rate, Line line, DoubleSupplier finder, DoublePredicate isUsual) {
        if (judging.settings().get(rate).isPresent()) {
            return;
        }
        double found;
        try {
            found = finder.getAsDouble();
        } catch (InputException nothingFound) {
            // A corrupt file ends here too, and is refused when the monitor reads it.
            CoverageLog.of(judging).leftOut(0, line.name(), () -> String.valueOf(nothingFound.getMessage()));
            return;
        }
        String value = String.valueOf(Math.round(found));
        if (isUsual.test(found)) {
            judging.choose(rate, value, "the nearest usual rate");
        } else {
            judging.choose(rate, value, "the measured rate");
            unusual(judging, rate, found, line, 0);
        }
    }

    /** The capture cannot pass until the user says what rate is meant. */
    public static void unusual(Judging judging, Setting<?> rate, double found, Line line, long at) {
        CoverageLog.of(judging)
                .leftOut(
                        at,
                        line.name(),
                        () -> Math.round(found)
                                + " is no usual rate, so its error is not known; give the one that is meant with --set "
                                + rate.name() + "=RATE");
    }
}
