package dev.busbench.decode.internal.uart;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.UartFormat;
import dev.busbench.decode.internal.EnoughRead;
import dev.busbench.decode.internal.UsualRates;
import dev.busbench.input.InputException;
import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the baud rate from the first pulses of a capture: the longest bit time of which they are whole multiples. */
public final class BaudFinder implements EdgeSink {
    private static final int ENOUGH_PULSES = 4096;
    private static final int[] USUAL_RATES = {
        50, 75, 110, 150, 300, 600, 1200, 2400, 4800, 9600, 10_400, 14_400, 19_200, 28_800, 31_250, 38_400, 57_600,
        74_880, 76_800, 100_000, 115_200, 125_000, 230_400, 250_000, 460_800, 500_000, 921_600, 1_000_000, 1_500_000,
        2_000_000, 3_000_000, 4_000_000
    };

    private final Level active;
    private final int longestRun;
    private final long resolution;
    private final Level[] levels = {Level.UNKNOWN, Level.UNKNOWN};
    private final long[] lastEdges = {LineReceiver.NEVER, LineReceiver.NEVER};
    private final List<Pulse> pulses = new ArrayList<>();

    private record Pulse(long width, boolean isActive) {}

    private record Fit(double bitTime, int score) {}

    private BaudFinder(UartFormat format, long resolution) {
        active = Level.of(format.invert());
        longestRun = format.stopIndex();
        this.resolution = resolution;
    }

    /** Whether a rate is one that UARTs are usually set to. */
    public static boolean isUsual(double baud) {
        return UsualRates.holds(baud, USUAL_RATES);
    }

    /** The rate of the input's lines, which carry {@code format} at whatever rate. A usual one wins if it is near. */
    public static double find(Decoder.Input input, UartFormat format) {
        BaudFinder finder = new BaudFinder(format, input.resolution());
        try {
            input.stream(finder);
        } catch (EnoughRead e) {
            return finder.baud();
        }
        return finder.baud();
    }

    @Override
    public void change(long time, int line, Level level) {
        Level now = level == Level.FLOATING ? Level.of(active == Level.LOW) : level;
        Level before = levels[line];
        if (now == before) {
            return;
        }
        boolean isEdge = now.isKnown() && before.isKnown();
        if (isEdge && time > lastEdges[line]) {
            pulses.add(new Pulse(time - lastEdges[line], before == active));
        }
        levels[line] = now;
        lastEdges[line] = isEdge ? time : LineReceiver.NEVER;
        if (pulses.size() >= ENOUGH_PULSES) {
            throw new EnoughRead();
        }
    }

    private double baud() {
        pulses.sort(Comparator.comparingLong(Pulse::width));
        List<Fit> fits = new ArrayList<>();
        long tried = 0;
        for (Pulse pulse : pulses) {
            if (pulse.width() > tried * 1.1) {
                tried = pulse.width();
                // In a short message, no bit may stand alone.
                for (int bits = 1; bits <= 3; bits++) {
                    fits.add(fit(fit(fit((double) tried / bits).bitTime()).bitTime()));
                }
            }
        }
        int best = fits.stream().mapToInt(Fit::score).max().orElse(0);
        if (best <= 0) {
            throw new InputException("baud=auto found no characters to measure; check --map, or give the rate");
        }
        double bitTime = fits.stream()
                .filter(fit -> fit.score() >= best * 0.97)
                .mapToDouble(Fit::bitTime)
                .max()
                .orElseThrow();
        return UsualRates.nearest(1e9 / bitTime, USUAL_RATES);
    }

    /** Counts the pulses that a bit time explains, and improves it by them. */
    private Fit fit(double bitTime) {
        double tolerance = Math.min(0.3, 0.15 + resolution / bitTime);
        double span = 0;
        long bits = 0;
        int score = 0;
        for (Pulse pulse : pulses) {
            double length = pulse.width() / bitTime;
            long whole = Math.round(length);
            if (whole >= 1 && whole <= longestRun && Math.abs(length - whole) <= tolerance) {
                span += (double) pulse.width();
                bits += whole;
                // An idle stretch may have any length, so one that fits proves nothing.
                score += pulse.isActive() ? 1 : 0;
            } else if (!pulse.isActive() && length < 1) {
                score--;
            }
        }
        return new Fit(bits == 0 ? bitTime : span / bits, score);
    }
}
