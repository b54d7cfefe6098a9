package dev.busbench.format.internal.csv;

import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** Finds the slowest whole sample rate that has a sample at every change of a capture. */
final class CsvSampleRate implements EdgeSink {
    /** Above this, a row for each sample makes a file too large to be of use. */
    static final long MOST_ROWS = 10_000_000;

    private static final long SECOND = 1_000_000_000;

    private final long[] lastChange;
    /** A rate such as 24 MHz, whose period is no whole number of nanoseconds; 0 once a change has missed it. */
    private long roundRate;

    private long step = SECOND;
    private long start;
    private long end;
    private boolean started;
    private boolean crowded;
    private boolean unknown;

    CsvSampleRate(int channels, long resolution) {
        lastChange = new long[channels];
        Arrays.fill(lastChange, Long.MIN_VALUE);
        for (int digits = 3; digits > 0 && resolution > 1; digits--) {
            long rate = BigDecimal.valueOf(SECOND)
                    .divide(BigDecimal.valueOf(resolution), new MathContext(digits, RoundingMode.UP))
                    .longValue();
            roundRate = rate > 0 && Channel.sampled("", 1e9 / rate).resolution() == resolution ? rate : roundRate;
        }
    }

    @Override
    public void change(long time, int channel, Level level) {
        end(time);
        crowded |= lastChange[channel] == time;
        unknown |= !level.isKnown() || (lastChange[channel] == Long.MIN_VALUE && time != start);
        lastChange[channel] = time;
    }

    @Override
    public void end(long time) {
        start = started ? start : time;
        started = true;
        end = time;
        for (long rest = (time - start) % step; rest != 0; ) {
            long next = step % rest;
            step = rest;
            rest = next;
        }
        if (roundRate > 0 && (start < 0 || timeOf(sampleAt(time, roundRate), roundRate) != time)) {
            roundRate = 0;
        }
    }

    private long sampleAt(long time, long rate) {
        return Math.round((time - start) / 1e9 * rate);
    }

    private long timeOf(long sample, long rate) {
        return start + sample / rate * SECOND + (sample % rate * SECOND + rate / 2) / rate;
    }

    long timeOf(long sample) {
        return timeOf(sample, rate());
    }

    /** In seconds, and not rounded to a nanosecond. */
    BigDecimal exactTimeOf(long sample) {
        return BigDecimal.valueOf(sample)
                .divide(BigDecimal.valueOf(rate()), 21, RoundingMode.UP)
                .add(BigDecimal.valueOf(start, TimeUnits.SECONDS));
    }

    long rate() {
        return roundRate > 0 ? Math.min(roundRate, SECOND / step) : SECOND / step;
    }

    boolean hasWholePeriod() {
        return SECOND % rate() == 0;
    }

    /** Whether a row for each sample holds every change, in a file of bearable size. */
    boolean fits() {
        return !crowded && sampleAt(end, rate()) <= MOST_ROWS;
    }

    boolean hasUnknownLevels() {
        return unknown || Arrays.stream(lastChange).anyMatch(time -> time == Long.MIN_VALUE);
    }
}
