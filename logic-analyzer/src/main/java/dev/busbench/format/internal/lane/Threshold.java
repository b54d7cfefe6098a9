package dev.busbench.format.internal.lane;

import dev.busbench.trace.Level;
import dev.busbench.trace.internal.Voltages;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns voltages into levels. */
public final class Threshold {
    /** As coarse as the samples, so that a sample of 3.3 V reaches a threshold of 3.3 V. */
    private final float volts;

    private final Voltages.@Nullable Sink tap;

    public Threshold(double volts) {
        this(volts, null);
    }

    private Threshold(double volts, Voltages.@Nullable Sink tap) {
        this.tap = tap;
        this.volts = (float) volts;
    }

    /** The samples of an analog channel, taken from a reading of it through a threshold that passes them on. */
    public static Voltages tapping(double volts, Consumer<Threshold> reading) {
        return new Voltages(volts, sink -> reading.accept(new Threshold(volts, sink)));
    }

    /** Where each sample must go too, if anywhere. */
    public Voltages.@Nullable Sink tap() {
        return tap;
    }

    /** High at and above the threshold; unknown if the sample is not a number. */
    public Level level(float sample) {
        return Float.isNaN(sample) ? Level.UNKNOWN : Level.of(sample >= volts);
    }
}
