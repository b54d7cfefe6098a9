package dev.busbench.format.internal.lane;

import dev.busbench.input.InputException;
import dev.busbench.trace.Channel;

/** Turns sample numbers into times. Each is worked out from its own number, so rounding does not add up. */
public final class SampleClock {
    private static final long SECOND = 1_000_000_000;
    private static final double MIN_HERTZ = 1e-6;
    private static final double MAX_HERTZ = 1e13;
    private static final double MAX_NANOS = 4e18;

    private final Object place;
    private final double period;
    /** The period, if it is whole nanoseconds, as it nearly always is; otherwise 0. */
    private final long wholePeriod;
    /** The rate, if it is whole hertz and small enough for exact arithmetic; otherwise 0. */
    private final long wholeRate;

    /** A clock whose errors name {@code place}. */
    public SampleClock(Object place, double hertz) {
        if (Double.isNaN(hertz) || hertz < MIN_HERTZ || hertz > MAX_HERTZ) {
            throw new InputException(place + ": a sample rate of " + hertz + " Hz is out of range");
        }
        this.place = place;
        this.period = SECOND / hertz;
        this.wholePeriod = period == Math.rint(period) ? (long) period : 0;
        this.wholeRate = hertz == Math.rint(hertz) && hertz < 9e9 ? (long) hertz : 0;
    }

    /** A channel that is sampled by this clock. */
    public Channel channel(String name) {
        return Channel.sampled(name, period);
    }

    /** Refuses a number of samples whose times would overflow. */
    public void checkLength(long samples) {
        if (samples * period > MAX_NANOS) {
            throw new InputException(place + ": " + samples + " samples at this rate last more than 100 years");
        }
    }

    /** The time of a sample, to the nearest nanosecond. */
    public long nanos(long sample) {
        if (wholePeriod != 0) {
            return sample * wholePeriod;
        }
        if (wholeRate != 0) {
            return sample / wholeRate * SECOND + (sample % wholeRate * SECOND + wholeRate / 2) / wholeRate;
        }
        return Math.round(sample * period);
    }
}
