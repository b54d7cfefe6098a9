package dev.busbench.format.internal.lane;

import dev.busbench.format.ReadOptions;
import dev.busbench.trace.Level;
import dev.busbench.trace.internal.Voltages;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns voltages into levels, as a Schmitt trigger does. */
public final class Threshold {
    private final double volts;
    private final double halfBand;
    private final Voltages.@Nullable Sink tap;

    public Threshold(ReadOptions options) {
        this(options, null);
    }

    private Threshold(ReadOptions options, Voltages.@Nullable Sink tap) {
        this.tap = tap;
        this.volts = options.threshold().orElse(0);
        this.halfBand = options.hysteresis() / 2;
    }

    /** The samples of an analog channel, taken from a reading of it through a threshold that passes them on. */
    public static Voltages tapping(ReadOptions options, Consumer<Threshold> reading) {
        return new Voltages(options.threshold().orElseThrow(), sink -> reading.accept(new Threshold(options, sink)));
    }

    /** The middle of the band. */
    public double volts() {
        return volts;
    }

    /** Where each sample must go too, if anywhere. */
    public Voltages.@Nullable Sink tap() {
        return tap;
    }

    /** The level that follows {@code last}; unknown if the sample is not a number. */
    public Level level(double sample, Level last) {
        return level(sample, limit(last));
    }

    /** The limit is made as coarse as the sample, so that a sample of 3.3 V reaches a threshold of 3.3 V. */
    public Level levelOfFloat(float sample, Level last) {
        return level(sample, (float) limit(last));
    }

    private static Level level(double sample, double limit) {
        return Double.isNaN(sample) ? Level.UNKNOWN : Level.of(sample >= limit);
    }

    private double limit(Level last) {
        return last == Level.LOW ? volts + halfBand : last == Level.HIGH ? volts - halfBand : volts;
    }
}
