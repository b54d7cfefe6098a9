package dev.busbench.assertion;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Trace;
import org.assertj.core.api.Assertions;

/** The entry point. It extends AssertJ's own, so one static import of {@code assertThat} serves for both. */
public final class BenchAssertions extends Assertions {
    private BenchAssertions() {}

    /** Assertions on a trace. */
    public static TraceAssert assertThat(Trace trace) {
        return new TraceAssert(trace);
    }

    /** A percentage, from 0 to 100. */
    public static Quantity percent(double percent) {
        return Quantity.percent(percent);
    }

    /** A time in microseconds. */
    public static Quantity micros(double micros) {
        return Quantity.micros(micros);
    }

    /** A time in milliseconds. */
    public static Quantity millis(double millis) {
        return Quantity.millis(millis);
    }

    /** A tolerance, in the sense of {@link Limits#around}. */
    public static Tolerance within(Quantity tolerance) {
        return new Tolerance(tolerance);
    }
}
