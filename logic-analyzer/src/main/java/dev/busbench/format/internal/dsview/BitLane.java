package dev.busbench.format.internal.dsview;

import dev.busbench.format.internal.archive.Chunks;
import dev.busbench.format.internal.lane.Lane;
import dev.busbench.format.internal.lane.SampleClock;
import dev.busbench.trace.Level;

/** Finds the changes of one channel that has a bit for each sample, least significant first. */
final class BitLane extends Lane {
    private final byte[] block = new byte[1 << 13];
    private final Chunks chunks;
    private final SampleClock clock;
    private final long samples;
    private final int number;
    private long blockStart;
    private int blockSize;
    private int next;
    private int current;
    private int changed;

    BitLane(Chunks chunks, SampleClock clock, long samples, int number) {
        this.chunks = chunks;
        this.clock = clock;
        this.samples = samples;
        this.number = number;
    }

    @Override
    protected boolean advance() {
        while (changed == 0) {
            if (next < blockSize) {
                scan();
            } else if (!fill()) {
                return false;
            }
        }
        int bit = Integer.numberOfTrailingZeros(changed);
        changed &= changed - 1;
        long sample = (blockStart + next - 1) * 8 + bit;
        if (sample >= samples) {
            chunks.finish();
            return false;
        }
        return found(clock.nanos(sample), number, Level.of((current >> bit & 1) != 0));
    }

    /** Moves past the next byte with a change, or else to the block's end. */
    private void scan() {
        // The sign of a byte is its last sample, and so this is eight more of the same.
        int idle = current >> 7;
        int at = next;
        while (at < blockSize - 1 && block[at] == idle) {
            at++;
        }
        current = block[at];
        changed = (current ^ (current << 1 | (idle & 1))) & 0xff;
        next = at + 1;
    }

    private boolean fill() {
        boolean first = blockStart + blockSize == 0;
        // Any other byte that repeats is a clock, with changes in every copy.
        boolean idle = current == 0 || current == -1;
        blockStart += blockSize + (idle ? chunks.skipRepeats() : 0);
        blockSize = chunks.read(block, 0, block.length);
        next = 0;
        if (first) {
            // With its opposite before it, the first sample gives the first level.
            current = (block[0] & 1) - 1;
        }
        return blockSize > 0;
    }

    @Override
    protected long end() {
        return clock.nanos(samples);
    }
}
