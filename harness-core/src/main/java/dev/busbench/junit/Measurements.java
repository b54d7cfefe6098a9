package dev.busbench.junit;

import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import java.time.Duration;

/** Records values with their limits. One that is out of limits fails the test at its end, so the others are still taken; with {@code --stop-on-failure} it ends the test at once. */
public interface Measurements {

    /** Records a value that is known exactly. */
    default void check(String name, Quantity value, Limits limits) {
        check(name, value, limits, 0);
    }

    /** Records a value that is known to within {@code resolution}, in its own unit. */
    void check(String name, Quantity value, Limits limits, double resolution);

    /** Records a time. */
    default void check(String name, Duration time, Limits limits) {
        check(name, Quantity.of(time), limits);
    }

    /** Records a time that is known to within {@code resolution}. */
    default void check(String name, Duration time, Limits limits, Duration resolution) {
        check(name, Quantity.of(time), limits, (double) resolution.toNanos());
    }

    /** Records a figure for the timing table. If it has limits, it must have been measured at least once. */
    void check(Distribution timing);

    /** Records a value that has no limits. */
    default void report(String name, Quantity value) {
        check(name, value, Limits.none(value.unit()));
    }

    /** Records a time that has no limits. */
    default void report(String name, Duration time) {
        report(name, Quantity.of(time));
    }
}
