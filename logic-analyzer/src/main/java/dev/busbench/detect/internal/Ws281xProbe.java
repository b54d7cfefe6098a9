package dev.busbench.detect.internal;

import dev.busbench.decode.internal.ws281x.Ws281xReceiver;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Knows WS281x by pulses of two widths at a steady 400 or 800 kHz, in frames of whole LEDs. */
final class Ws281xProbe implements Ws281xReceiver.Listener {
    private static final long USUAL_THRESHOLD = 550;
    private static final long RESET = Nanos.micros(50);
    private static final int RGB = 24;
    private static final int RGBW = 32;

    private final Track track;
    private final long[] widths;
    private final long[] periods;
    private final List<Integer> frames = new ArrayList<>();
    private int bits;
    private int steps;
    private int frameBits;
    private long lastRise;
    private boolean isSynced;
    private boolean sawReset;

    private Ws281xProbe(Track track) {
        this.track = track;
        widths = new long[track.size()];
        periods = new long[track.size()];
    }

    static void search(Survey survey) {
        for (Track track : survey.free()) {
            Ws281xProbe probe = new Ws281xProbe(track);
            Replay.of(track).stream(new Ws281xReceiver(USUAL_THRESHOLD, RESET - track.resolution(), probe).asSink());
            if (probe.steps >= RGB - 1 && 5 * probe.bits >= 2 * track.edges()) {
                probe.judge(survey);
            }
        }
    }

    @Override
    public void bit(long rise, long fall, boolean bit, Ws281xReceiver.Sync sync) {
        widths[bits++] = fall - rise;
        if (frameBits++ > 0) {
            periods[steps++] = rise - lastRise;
        }
        lastRise = rise;
        isSynced = sync != Ws281xReceiver.Sync.NONE;
        sawReset |= isSynced;
    }

    @Override
    public void reset(long start, long end) {
        if (isSynced && frameBits > 0) {
            frames.add(frameBits);
        }
        frameBits = 0;
    }

    @Override
    public void longPulse(long rise, long fall) {
        frameBits = 0;
    }

    @Override
    public void cut(long time) {
        frameBits = 0;
    }

    private void judge(Survey survey) {
        Arrays.sort(widths, 0, bits);
        Arrays.sort(periods, 0, steps);
        long period = periods[steps / 2];
        boolean isSteady = periods[steps / 10] > period / 2 && periods[steps * 3 / 4] < 2 * period;
        if (period < 800 || period > 3000 || !isSteady) {
            return;
        }
        long zero = widths[bits / 200];
        long one = widths[bits - 1 - bits / 200];
        boolean hasTwoWidths = one - zero > track.resolution() + zero / 3;
        long strays = Arrays.stream(widths, 0, bits)
                .filter(width -> Math.min(width - zero, one - width) > track.resolution() + (one - zero) / 4)
                .count();
        // With every LED dark there are only zeros, which are far shorter than half a bit.
        if (hasTwoWidths ? 20 * strays > bits : (one > 500 || 5 * widths[bits / 2] > 2 * period)) {
            return;
        }
        DetectedBus bus = DetectedBus.of("ws281x").on("din", track);
        if (hasTwoWidths
                && (zero + track.resolution() >= USUAL_THRESHOLD || one - track.resolution() <= USUAL_THRESHOLD)) {
            bus = bus.with("threshold", (zero + one) / 2 + "ns");
        }
        conclude(survey, bus, hasTwoWidths);
    }

    private void conclude(Survey survey, DetectedBus bus, boolean hasTwoWidths) {
        long rgb = frames.stream().filter(count -> count % RGB == 0).count();
        long rgbw = frames.stream().filter(count -> count % RGBW == 0).count();
        if (frames.isEmpty()) {
            if (hasTwoWidths && sawReset && bits >= 4 * RGB) {
                survey.found(bus.noting("no whole frame was examined; for LEDs with a white chip, set order=grbw"));
            } else if (hasTwoWidths) {
                survey.doubt("pulses like WS281x bits, but no frame between two resets", bus);
            }
        } else if (2 * Math.max(rgb, rgbw) > frames.size()) {
            survey.found(
                    rgbw > rgb
                            ? bus.with("order", "grbw")
                            : rgbw == rgb ? bus.noting("the frames also fit LEDs with a white chip: order=grbw") : bus);
        } else if (hasTwoWidths && frames.stream().anyMatch(count -> count >= RGB)) {
            survey.doubt("pulses like WS281x bits, but the frames hold no whole number of LEDs", bus);
        }
    }
}
