package dev.busbench.decode.internal.can;

import dev.busbench.decode.internal.can.CanFrame.Span;

/** Samples a frame's bits as a controller does, and falls into step again at each edge to the dominant level. */
final class BitSampler {
    static final int DOMINANT = 0;
    static final int RECESSIVE = 1;
    /** In place of a bit whose sample point was not recorded. */
    static final int CUT = -1;

    private final Burst burst;
    private final long resolution;
    /** Times in doubles count from here, so that they keep their precision late in a capture. */
    private final long origin;

    private final double limit;
    private int nextEdge;
    private double bitTime;
    private double samplePoint;
    private double bitStart;
    private double nextStart;
    private int last = RECESSIVE;

    private double syncedAt = Double.NaN;
    private int bitsSinceSync;
    private double span;
    private int spanBits;

    /** Starts at the edge {@code first}. */
    BitSampler(Burst burst, int first, double bitTime, long resolution) {
        this.burst = burst;
        this.resolution = resolution;
        this.bitTime = bitTime;
        origin = burst.edge(first);
        long until = burst.edge(burst.size());
        limit = until == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) (until - origin);
        nextEdge = first;
        samplePoint = samplePoint(bitTime, resolution);
    }

    /** Late in the bit, since transceivers stretch dominant bits; but an edge may be seen a sample early. */
    static double samplePoint(double bitTime, long resolution) {
        return Math.max(0.5 * bitTime, Math.min(0.7 * bitTime, 0.9 * bitTime - (double) resolution));
    }

    int sample() {
        return sampleAt(samplePoint);
    }

    /** For the BRS bit, which may end before the usual sample point. */
    int sampleMiddle() {
        return sampleAt(bitTime / 2);
    }

    private int sampleAt(double offset) {
        bitStart = nextStart;
        while (nextEdge < burst.size() && (double) (burst.edge(nextEdge) - origin) <= bitStart + offset) {
            // A glitch that is over by its sample point does not move the clock.
            if (nextEdge % 2 == 0 && last == RECESSIVE && burst.width(nextEdge) > offset) {
                synchronize((double) (burst.edge(nextEdge) - origin));
            }
            nextEdge++;
        }
        if (bitStart + offset >= limit) {
            return CUT;
        }
        nextStart = bitStart + bitTime;
        bitsSinceSync++;
        last = nextEdge % 2 == 0 ? RECESSIVE : DOMINANT;
        return last;
    }

    private void synchronize(double edge) {
        if (!Double.isNaN(syncedAt)) {
            span += edge - syncedAt;
            spanBits += bitsSinceSync;
        }
        syncedAt = edge;
        bitsSinceSync = 0;
        bitStart = edge;
    }

    /** Goes on at another rate, after the last bit has lasted for {@code length}. */
    void switchTo(double newBitTime, double length) {
        nextStart = bitStart + length;
        bitTime = newBitTime;
        samplePoint = samplePoint(newBitTime, resolution);
    }

    /** What was measured since the last {@link #takeSpan}. */
    Span span() {
        return new Span(Math.round(span), spanBits);
    }

    /** The same, after which measuring starts again. */
    Span takeSpan() {
        Span taken = span();
        span = 0;
        spanBits = 0;
        syncedAt = Double.NaN;
        return taken;
    }

    long bitStart() {
        return origin + Math.round(bitStart);
    }

    long bitEnd() {
        return origin + Math.round(nextStart);
    }

    /** The place in the burst of the edge that began the level of the last bit. */
    int lastEdge() {
        return nextEdge - 1;
    }

    /** For how many bits the level of the last bit lasts, from that bit's start. */
    double bitsLeftInLevel() {
        return ((double) (burst.edge(lastEdge()) - origin) + burst.width(lastEdge()) - bitStart) / bitTime;
    }
}
