package dev.busbench.profiles.standard.internal;

import dev.busbench.trace.Level;
import dev.busbench.trace.internal.Voltages;

/**
 * Times each edge of an analog line between two voltages. The first rise of a line that starts low, and the last fall of
 * one that ends low, may be the supply's and are left out.
 */
public final class EdgeTimer implements Voltages.Sink {
    /** Is told of each edge. */
    public interface Listener {
        void edge(long at, boolean isRise, double nanos);

        /** The line left the low band for so long, passed the threshold, and fell back without reaching the high band. */
        default void runt(long at, double nanos) {}
    }

    private final double low;
    private final double high;
    private final double threshold;
    private final Listener listener;
    private long lastTime;
    private double last = Double.NaN;
    /** The band that the line was in last. */
    private Level band = Level.UNKNOWN;

    private boolean hasBeenHigh;
    private boolean passedThreshold;
    /** The last sample in that band, and how long after it the line left. */
    private long leftAt;

    private double leftAfter;
    private long fallAt;
    private double fall = Double.NaN;

    private EdgeTimer(double low, double high, double threshold, Listener listener) {
        this.low = low;
        this.high = high;
        this.threshold = threshold;
        this.listener = listener;
    }

    public static void measure(Voltages voltages, double low, double high, Listener listener) {
        voltages.stream(new EdgeTimer(low, high, voltages.threshold(), listener));
    }

    @Override
    public void sample(long time, double volts) {
        Level now = volts <= low ? Level.LOW : volts >= high ? Level.HIGH : Level.UNKNOWN;
        if (Double.isNaN(volts)) {
            band = Level.UNKNOWN;
        } else if (now != band && (band == Level.LOW ? last <= low : band == Level.HIGH && last >= high)) {
            leftAt = lastTime;
            leftAfter = crossing(time, volts, band == Level.LOW ? low : high);
            passedThreshold = false;
        }
        if (now == Level.UNKNOWN) {
            passedThreshold |= volts >= threshold;
        } else {
            arrive(time, volts, now);
        }
        lastTime = time;
        last = volts;
    }

    private void arrive(long time, double volts, Level now) {
        boolean isRunt = now == Level.LOW && band == Level.LOW && last > low && passedThreshold;
        if (isRunt || (band.isKnown() && now != band)) {
            double nanos =
                    (double) (lastTime - leftAt) + crossing(time, volts, now == Level.LOW ? low : high) - leftAfter;
            if (isRunt) {
                listener.runt(leftAt, nanos);
            } else if (now == Level.LOW) {
                fallAt = leftAt;
                fall = nanos;
            } else if (hasBeenHigh) {
                if (!Double.isNaN(fall)) {
                    listener.edge(fallAt, false, fall);
                }
                fall = Double.NaN;
                listener.edge(leftAt, true, nanos);
            }
        }
        hasBeenHigh |= now == Level.HIGH;
        band = now;
    }

    /** How long after the last sample a straight line to this one passes a voltage. */
    private double crossing(long time, double volts, double passed) {
        return (double) (time - lastTime) * (passed - last) / (volts - last);
    }
}
