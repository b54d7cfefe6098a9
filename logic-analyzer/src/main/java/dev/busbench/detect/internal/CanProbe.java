package dev.busbench.detect.internal;

import dev.busbench.decode.internal.can.BitrateFinder;
import dev.busbench.decode.internal.can.CanFrame;
import dev.busbench.decode.internal.can.CanReceiver;
import dev.busbench.input.InputException;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Knows CAN by frames with a right CRC. */
final class CanProbe {
    /** The search for a rate is slow on a line that has none. This holds the longest frame. */
    private static final int SEARCHED_CHANGES = 768;

    private static final int FEWEST_PULSES = 4;

    private CanProbe() {}

    static void search(Survey survey) {
        for (Track track : survey.free()) {
            if (mayBeFrames(track)) {
                bitrate(track).ifPresent(rate -> confirm(survey, track, rate));
            }
        }
    }

    private static OptionalDouble bitrate(Track track) {
        try {
            return OptionalDouble.of(
                    BitrateFinder.find(Replay.of(track.part(0, SEARCHED_CHANGES)), OptionalDouble.empty()));
        } catch (InputException noRightFrame) {
            return OptionalDouble.empty();
        }
    }

    /** Spares clocks and noise the search. */
    private static boolean mayBeFrames(Track track) {
        long[] highs = track.sortedWidths(Level.HIGH);
        long[] lows = track.sortedWidths(Level.LOW);
        if (!isVaried(highs, track) || !isVaried(lows, track)) {
            return false;
        }
        // Eleven recessive bits follow each frame, and no dominant run in it has more than six.
        int frames = Math.min(highs.length, lows.length) / (SEARCHED_CHANGES / 2);
        return frames < 2 || 10 * highs[highs.length - frames] >= 13 * lows[lows.length - frames];
    }

    private static boolean isVaried(long[] widths, Track track) {
        return widths.length >= FEWEST_PULSES && widths[widths.length - 1] > 3 * widths[0] / 2 + track.resolution();
    }

    private static void confirm(Survey survey, Track track, double rate) {
        List<CanFrame> frames = new ArrayList<>();
        CanReceiver receiver = new CanReceiver(rate, OptionalDouble.empty(), track.resolution(), frames::add);
        Replay.of(track).stream(receiver.asSink());
        long right = frames.stream().filter(CanFrame::isVerified).count();
        DetectedBus bus = DetectedBus.of("can").on("can", track).withRate("bitrate", rate, BitrateFinder.isUsual(rate));
        if (receiver.dataBitrate().isPresent()) {
            double data = receiver.dataBitrate().getAsDouble();
            bus = bus.withRate("data-bitrate", data, BitrateFinder.isUsual(data));
        }
        if (right >= 3 || (right > 0 && 4 * right >= frames.size())) {
            survey.found(bus);
        } else if (right > 0) {
            survey.doubt("like CAN, but the CRC is right in only " + right + " of " + frames.size() + " frames", bus);
        }
    }
}
