package dev.busbench.format.internal.lane;

import dev.busbench.trace.Level;

/** Turns voltages into levels. */
public final class Threshold {
    /** As coarse as the samples, so that a sample of 3.3 V reaches a threshold of 3.3 V. */
    private final float volts;

    public Threshold(double volts) {
        this.volts = (float) volts;
    }

    /** High at and above the threshold; unknown if the sample is not a number. */
    public Level level(float sample) {
        return Float.isNaN(sample) ? Level.UNKNOWN : Level.of(sample >= volts);
    }
}
