package dev.busbench.decode.internal;

import dev.busbench.decode.Decoder;
import dev.busbench.trace.Nanos;

/** Averages the bit rate over a capture. */
public final class RateMeter {
    private double span;
    private double bits;

    /** Counts a stretch of {@code nanos} that held so many bits. */
    public void add(long nanos, double bitCount) {
        span += (double) nanos;
        bits += bitCount;
    }

    /** Notes the rate and how far it is from the nominal one, if anything was measured. */
    public void report(Decoder.Input input, String line, double nominal, String unit) {
        if (span > 0) {
            double rate = bits / span * 1e9;
            double percent = Math.round((rate / nominal - 1) * 1e4) / 100.0;
            input.note(line + ": measured " + Nanos.digits(rate) + " " + unit + ", " + (percent < 0 ? "" : "+")
                    + Nanos.digits(percent) + " % from " + Nanos.digits(nominal));
        }
    }
}
