package dev.busbench.format.internal.sigrok;

import dev.busbench.format.internal.archive.Chunks;
import dev.busbench.format.internal.lane.Lane;
import dev.busbench.format.internal.lane.SampleClock;
import dev.busbench.format.internal.lane.Threshold;
import dev.busbench.trace.Level;
import dev.busbench.trace.internal.Voltages;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds where a channel of 32-bit voltages crosses a threshold. */
final class AnalogLane extends Lane {
    private final ByteBuffer block =
            ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private final Chunks chunks;
    private final SampleClock clock;
    private final Threshold threshold;
    private final int number;
    private final long samples;
    private long sample;
    private Level last = Level.UNKNOWN;

    AnalogLane(Chunks chunks, SampleClock clock, Threshold threshold, int number) {
        this.chunks = chunks;
        this.clock = clock;
        this.threshold = threshold;
        this.number = number;
        this.samples = chunks.size() / Float.BYTES;
    }

    @Override
    protected boolean advance() {
        while (sample < samples) {
            if (!block.hasRemaining()) {
                block.clear().limit((int) Math.min(block.capacity(), (samples - sample) * Float.BYTES));
                chunks.readFully(block.array(), 0, block.limit());
            }
            float volts = block.getFloat();
            Voltages.Sink tap = threshold.tap();
            if (tap != null) {
                tap.sample(clock.nanos(sample), volts);
            }
            Level next = threshold.levelOfFloat(volts, last);
            sample++;
            if (next != last) {
                last = next;
                return found(clock.nanos(sample - 1), number, next);
            }
        }
        chunks.finish();
        return false;
    }

    @Override
    protected long end() {
        return clock.nanos(samples);
    }
}
