package dev.busbench.trace;

/**
 * One recorded wire.
 *
 * @param resolution how far apart its samples are, in nanoseconds; 0 when the times are exact
 * @param isRebuilt whether its edges were drawn from the bytes that a serial adapter passed, and so say nothing about bits
 */
public record Channel(String name, long resolution, boolean isRebuilt) {

    /** A channel whose edges were seen on the wire. */
    public Channel(String name, long resolution) {
        this(name, resolution, false);
    }

    /** This channel under another name. */
    public Channel named(String other) {
        return new Channel(other, resolution, isRebuilt);
    }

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
