package dev.busbench.decode.internal.can;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.internal.EnoughRead;
import dev.busbench.decode.internal.UsualRates;
import dev.busbench.input.InputException;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Finds the nominal bit rate from the first edges of a capture: the one at which the most frames have a right CRC. */
public final class BitrateFinder implements EdgeSink {
    private static final int ENOUGH_EDGES = 4096;
    private static final int[] USUAL_RATES = {
        5000,
        10_000,
        20_000,
        25_000,
        33_333,
        40_000,
        50_000,
        62_500,
        83_333,
        95_238,
        100_000,
        125_000,
        200_000,
        250_000,
        400_000,
        500_000,
        666_667,
        800_000,
        1_000_000,
        2_000_000,
        2_500_000,
        3_000_000,
        4_000_000,
        5_000_000,
        8_000_000,
        10_000_000
    };

    private final long resolution;
    private final long[] times = new long[ENOUGH_EDGES];
    private final Level[] levels = new Level[ENOUGH_EDGES];
    private int count;
    private long end;

    /** The frames with a right CRC, and their bits at the nominal rate. */
    private static final class Score implements CanReceiver.Listener {
        private int frames;
        private long nanos;
        private long bits;

        @Override
        public void frame(CanFrame frame) {
            if (frame.isProof()) {
                frames++;
                nanos += frame.nominal().nanos();
                bits += frame.nominal().bits();
            }
        }
    }

    private BitrateFinder(long resolution) {
        this.resolution = resolution;
    }

    /** Whether a rate is one that CAN nodes are usually set to. */
    public static boolean isUsual(double bitrate) {
        return UsualRates.holds(bitrate, USUAL_RATES);
    }

    /** The rate of the input's line. A usual one wins if it is near. */
    public static double find(Decoder.Input input, OptionalDouble dataBitrate) {
        BitrateFinder finder = new BitrateFinder(input.resolution());
        try {
            input.stream(finder);
        } catch (EnoughRead e) {
            return finder.bitrate(dataBitrate);
        }
        return finder.bitrate(dataBitrate);
    }

    static double usual(double measured) {
        return UsualRates.nearest(measured, USUAL_RATES);
    }

    @Override
    public void change(long time, int line, Level level) {
        end = time;
        if (count == ENOUGH_EDGES) {
            throw new EnoughRead();
        }
        times[count] = time;
        levels[count++] = level;
    }

    @Override
    public void end(long time) {
        end = time;
    }

    private double bitrate(OptionalDouble dataBitrate) {
        // The search for a data bit rate is slow, and a few frames that do not switch make it needless.
        Score best = best(dataBitrate, dataBitrate.isEmpty());
        if (best.frames < 3 && dataBitrate.isEmpty()) {
            best = best(dataBitrate, false);
        }
        if (best.frames == 0) {
            throw new InputException("bitrate=auto found no frame with a right CRC; check --map, or give the rate");
        }
        double measured = (double) best.bits * 1e9 / (double) best.nanos;
        double usual = usual(measured);
        return score(usual, dataBitrate).frames >= best.frames ? usual : Math.rint(measured);
    }

    private Score best(OptionalDouble dataBitrate, boolean isOneRate) {
        Score best = new Score();
        // Most pulses last from one bit of the data phase to five nominal ones.
        double median = medianPulse();
        for (double tried = median / 6; tried < median * FrameSearch.MOST_SPEED_UP; tried *= FrameSearch.STEP) {
            Score score = score(1e9 / tried, isOneRate ? OptionalDouble.of(1e9 / tried) : dataBitrate);
            best = score.frames > best.frames ? score : best;
        }
        return best;
    }

    private Score score(double bitrate, OptionalDouble dataBitrate) {
        Score score = new Score();
        CanReceiver receiver = new CanReceiver(bitrate, dataBitrate, resolution, score);
        for (int i = 0; i < count; i++) {
            receiver.change(times[i], levels[i]);
        }
        receiver.end(end);
        return score;
    }

    private double medianPulse() {
        long[] widths = new long[Math.max(0, count - 1)];
        Arrays.setAll(widths, i -> times[i + 1] - times[i]);
        Arrays.sort(widths);
        return widths.length == 0 ? 0 : (double) widths[widths.length / 2];
    }
}
