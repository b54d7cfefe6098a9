package dev.busbench.trace;

/**
 * One recorded wire.
 *
 * @param resolution how far apart its samples are, in nanoseconds; 0 when the times are exact
 */
public record Channel(String name, long resolution) {

    /** A channel with exact times. */
    public static Channel exact(String name) {
        return new Channel(name, 0);
    }

    /** A channel sampled every {@code period} nanoseconds. Times are whole nanoseconds, so 1 ns or less is exact. */
    public static Channel sampled(String name, double period) {
        // The small allowance keeps a period that was worked out from a rate from rounding up.
        long resolution = (long) Math.ceil(period - 1e-6);
        return new Channel(name, resolution <= 1 ? 0 : resolution);
    }
}
