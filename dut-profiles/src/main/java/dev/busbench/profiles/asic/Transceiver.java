package dev.busbench.profiles.asic;

import dev.busbench.bench.Clock;
import dev.busbench.bench.LiveReceiver;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.internal.manchester.ManchesterReceiver;
import dev.busbench.input.Settings;
import dev.busbench.receive.LineReceiver;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One station's sender and receiver on a line, in baseband or in tones. */
final class Transceiver {
    private final Clock clock;
    private final Pin pin;
    private final AsicCodec codec;
    private final @Nullable Tones tones;
    private long lastEdge;
    private long sentUntil = Long.MIN_VALUE;

    Transceiver(Wiring wiring, String line, AsicCodec codec, @Nullable Tones tones) {
        this.clock = wiring.clock();
        this.pin = wiring.pin(line);
        this.codec = codec;
        this.tones = tones;
        lastEdge = clock.now();
        pin.onChange((time, high) -> lastEdge = time);
    }

    static Transceiver onBus(Wiring wiring, Settings settings) {
        return new Transceiver(wiring, AsicLines.BUS, new AsicCodec(settings), Tones.onBus(settings));
    }

    AsicCodec codec() {
        return codec;
    }

    /** Hears the frames of other stations. */
    void onFrame(Consumer<AsicFrame> listener) {
        LineReceiver receiver = new ManchesterReceiver(codec.format(), cells -> {
            if (cells.start() >= sentUntil) {
                listener.accept(codec.read(cells));
            }
        });
        LiveReceiver.attach(clock, pin, tones == null ? receiver : tones.demodulator(receiver));
    }

    /** Runs an action once no frame is under way, or after the longest frame's time on a line that never rests. */
    void whenQuiet(Runnable action) {
        whenQuiet(action, clock.now() + codec.longestFrame());
    }

    private void whenQuiet(Runnable action, long latest) {
        long quiet = Math.min(latest, lastEdge + Math.max(codec.turnaround(), codec.looksIdle()));
        if (clock.now() >= quiet) {
            action.run();
        } else {
            clock.at(quiet, () -> whenQuiet(action, latest));
        }
    }

    /** Starts a frame now, at {@code speed} times the bit rate, and returns when it will end. */
    long send(List<Boolean> halves, double speed) {
        double halfTime = codec.format().halfTime() / speed;
        long[] edges = tones != null
                ? tones.edges(halves, halfTime)
                : IntStream.range(0, halves.size())
                        .filter(i -> i == 0 || !halves.get(i).equals(halves.get(i - 1)))
                        .mapToLong(i -> Math.round(i * halfTime))
                        .toArray();
        sentUntil = clock.now() + Math.round(halves.size() * halfTime);
        drive(edges, 0, clock.now(), tones != null || halves.get(0));
        return sentUntil;
    }

    /** Every edge is timed from the frame's start, so that a late timer on a real clock does not slow the rate. */
    private void drive(long[] edges, int index, long start, boolean high) {
        pin.set(high);
        if (index + 1 < edges.length) {
            clock.at(start + edges[index + 1], () -> drive(edges, index + 1, start, !high));
        } else {
            clock.at(sentUntil, pin::release);
        }
    }
}
