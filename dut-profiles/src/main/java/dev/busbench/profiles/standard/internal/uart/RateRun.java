package dev.busbench.profiles.standard.internal.uart;

import dev.busbench.decode.UartFormat;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.rule.Judging;

/**
 * Measures a sender's rate over a run of characters. One character gives it only to a sample, but a run's readings fall
 * on both sides of the truth and so narrow it down. A pause, or a character at another rate, starts a new run.
 */
final class RateRun {
    /** A fractional divider may move an edge by one tick of its sixteen to a bit. */
    private static final double JITTER = 1.0 / 16;

    /** The share of a bit by which an optocoupler or a long cable may delay one direction. */
    private static final double SLOW_EDGE = 0.25;

    private final String line;
    private final Gauge error;
    private final double nominal;
    private final double resolution;
    private final long pause;
    private double delay = Double.NaN;
    private long start;
    private long last;
    private double nanos;
    private double bits;
    private double count;
    /** The bounds on the bit time that every reading allows. */
    private double least;

    private double most;

    RateRun(String line, UartFormat format, Judging judging) {
        this.line = line;
        nominal = format.bitTime();
        // Even exact times are rounded to a nanosecond.
        resolution = Math.max(1, (double) judging.resolution(line));
        error = new Gauge(
                UartSheet.RATE_ERROR, judging, 100 * (double) judging.resolution(line) / (nominal * Byte.SIZE));
        pause = 3 * format.characterTime();
    }

    void add(long at, long span, long spanBits) {
        double bitTime = (double) span / (double) spanBits;
        double known = resolution / (double) spanBits;
        double slack = known + JITTER * nominal / (double) spanBits;
        if (count > 0 && (at - last > pause || Math.abs(bitTime - nanos / bits) > slack + known())) {
            flush();
        }
        if (count == 0) {
            start = at;
            least = 0;
            most = Double.POSITIVE_INFINITY;
        }
        last = at;
        count++;
        nanos += (double) span;
        bits += (double) spanBits;
        least = Math.max(least, bitTime - known);
        most = Math.min(most, bitTime + known);
    }

    /** A character has shown by how much this line's edges to idle come later than the others. */
    void delayed(double nanos) {
        delay = nanos;
    }

    /** A few bits that end in an edge of the other direction can show only an error that no slow edge explains. */
    void addShort(long at, long span, long spanBits) {
        boolean isDelayKnown = !Double.isNaN(delay);
        double nanos = (double) span - (isDelayKnown ? delay : 0);
        double percent = Math.abs(nominal * (double) spanBits / nanos - 1) * 100;
        double known =
                (isDelayKnown ? 3 * resolution + 2 * JITTER * nominal : resolution + SLOW_EDGE * nominal) / nanos * 100;
        if (percent - known > error.limits().max()) {
            error.add(at, line, percent, known);
        }
    }

    /** With jitter the bounds contradict each other, and only the mean is left. */
    private boolean isSteady() {
        return least <= most;
    }

    private double known() {
        return isSteady() ? (most - least) / 2 : resolution * count / bits;
    }

    void flush() {
        if (count > 0) {
            double bitTime = isSteady() ? (least + most) / 2 : nanos / bits;
            error.add(start, line, Math.abs(nominal / bitTime - 1) * 100, known() / bitTime * 100);
        }
        count = 0;
        nanos = 0;
        bits = 0;
    }
}
