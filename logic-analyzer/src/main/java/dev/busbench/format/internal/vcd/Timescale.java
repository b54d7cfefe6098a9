package dev.busbench.format.internal.vcd;

import dev.busbench.format.internal.lane.SampleClock;
import java.util.function.LongUnaryOperator;

/**
 * What a dump's times count.
 *
 * @param tick how long one lasts, in nanoseconds
 * @param nanos turns a number of them into the nearest nanosecond
 */
record Timescale(double tick, LongUnaryOperator nanos) {
    private static final long FEMTOS_PER_NANO = 1_000_000;

    static Timescale ofFemtos(long femtos) {
        long whole = femtos / FEMTOS_PER_NANO;
        return new Timescale(
                (double) femtos / FEMTOS_PER_NANO,
                whole > 0
                        ? ticks -> ticks * whole
                        : ticks -> ticks / FEMTOS_PER_NANO * femtos
                                + (ticks % FEMTOS_PER_NANO * femtos + FEMTOS_PER_NANO / 2) / FEMTOS_PER_NANO);
    }

    static Timescale ofSamples(Object file, double hertz) {
        return new Timescale(1e9 / hertz, new SampleClock(file, hertz)::nanos);
    }

    /** More ticks than this may overflow. */
    long mostTicks() {
        return Long.MAX_VALUE / (long) Math.ceil(tick);
    }
}
