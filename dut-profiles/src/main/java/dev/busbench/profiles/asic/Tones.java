package dev.busbench.profiles.asic;

import dev.busbench.decode.internal.fsk.FskDemodulator;
import dev.busbench.input.InputException;
import dev.busbench.input.Settings;
import dev.busbench.receive.LineReceiver;
import java.util.List;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The two FSK tones, in hertz. */
@API(status = API.Status.INTERNAL)
public record Tones(double mark, double space) {
    /** The demodulator needs this many periods of the lower tone in a cell. */
    private static final int PERIODS_PER_CELL = 4;

    static Tones of(Settings settings) {
        double mark = settings.get(AsicParameters.MARK);
        double space = settings.get(AsicParameters.SPACE);
        if (mark == space
                || Math.min(mark, space) < (double) PERIODS_PER_CELL * settings.get(AsicParameters.BIT_RATE)) {
            throw new InputException(
                    "the tones mark and space must differ, and be at least " + PERIODS_PER_CELL + " times bit-rate");
        }
        return new Tones(mark, space);
    }

    /** The tones on BUS; null in baseband. */
    public static @Nullable Tones onBus(Settings settings) {
        return AsicParameters.isFsk(settings) ? of(settings) : null;
    }

    public LineReceiver demodulator(LineReceiver signal) {
        return new FskDemodulator(mark, space, signal);
    }

    public long resolution() {
        return FskDemodulator.resolution(mark, space);
    }

    /** When the square wave for some half cells turns over, from its first rise at 0. Its phase never jumps. */
    long[] edges(List<Boolean> halves, double halfTime) {
        LongStream.Builder edges = LongStream.builder();
        double untilEdge = 0;
        for (int i = 0; i < halves.size(); i++) {
            double halfPeriod = 0.5e9 / (halves.get(i) ? mark : space);
            double at = untilEdge * halfPeriod;
            // The nanosecond keeps rounding from adding a sliver of a pulse at the frame's end.
            for (; at < halfTime - 1; at += halfPeriod) {
                edges.add(Math.round(i * halfTime + at));
            }
            untilEdge = (at - halfTime) / halfPeriod;
        }
        return edges.build().toArray();
    }
}
