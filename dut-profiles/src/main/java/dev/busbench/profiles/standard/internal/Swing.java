package dev.busbench.profiles.standard.internal;

import dev.busbench.trace.internal.Voltages;
import java.util.Optional;

/** The two voltages at which an analog line rests. */
public record Swing(double low, double high) {
    private static final double STEP = 0.005;
    private static final int STEPS = 1 << 15;
    /** Noise and a scope's own steps spread a level over about this many bins each way. */
    private static final int SPREAD = 10;

    /** The commonest voltage on each side of the threshold; empty if the line never crosses it. */
    public static Optional<Swing> of(Voltages voltages) {
        long[] counts = new long[STEPS];
        voltages.stream((time, volts) -> {
            if (!Double.isNaN(volts)) {
                counts[bin(volts)]++;
            }
        });
        int threshold = bin(voltages.threshold());
        double low = commonest(counts, 0, threshold);
        double high = commonest(counts, threshold, STEPS);
        return Double.isNaN(low + high) ? Optional.empty() : Optional.of(new Swing(low, high));
    }

    private static int bin(double volts) {
        return (int) Math.max(0, Math.min(STEPS - 1, Math.rint(volts / STEP) + STEPS / 2.0));
    }

    private static double commonest(long[] counts, int from, int to) {
        long most = 0;
        double mean = Double.NaN;
        for (int centre = from; centre < to; centre++) {
            long count = 0;
            double sum = 0;
            for (int bin = Math.max(from, centre - SPREAD); bin < Math.min(to, centre + SPREAD + 1); bin++) {
                count += counts[bin];
                sum += (double) counts[bin] * bin;
            }
            if (count > most) {
                most = count;
                mean = sum / (double) count;
            }
        }
        return (mean - STEPS / 2.0) * STEP;
    }

    /** The voltage at a share of the way up. */
    public double at(double share) {
        return low + share * (high - low);
    }
}
