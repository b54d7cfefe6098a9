package dev.busbench.profiles.standard.internal.i2c;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.internal.EnoughRead;
import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Finds the rate at which SCL mostly runs, from its first periods. */
final class UsualClock implements EdgeSink {
    private final long[] periods = new long[4096];
    private int count;
    private long lastRise = LineReceiver.NEVER;
    private Level level = Level.UNKNOWN;

    private UsualClock() {}

    /** In hertz; empty if SCL has no whole period. */
    static OptionalDouble of(Decoder.Input input) {
        UsualClock clock = new UsualClock();
        try {
            input.stream(clock);
        } catch (EnoughRead e) {
            return clock.rate();
        }
        return clock.rate();
    }

    @Override
    public void change(long time, int line, Level to) {
        if (line != 0) {
            return;
        }
        if (level == Level.LOW && (to == Level.HIGH || to == Level.FLOATING)) {
            if (time > lastRise) {
                periods[count++] = time - lastRise;
            }
            lastRise = time;
        }
        level = to;
        if (count == periods.length) {
            throw new EnoughRead();
        }
    }

    /** The median is a whole number of samples, so the periods around it are averaged. */
    private OptionalDouble rate() {
        if (count == 0) {
            return OptionalDouble.empty();
        }
        Arrays.sort(periods, 0, count);
        long median = periods[count / 2];
        return OptionalDouble.of(1e9
                / Arrays.stream(periods, 0, count)
                        .filter(period -> 3 * period >= 2 * median && 2 * period <= 3 * median)
                        .average()
                        .orElseThrow());
    }
}
