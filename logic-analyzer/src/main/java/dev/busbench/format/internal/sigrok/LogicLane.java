package dev.busbench.format.internal.sigrok;

import dev.busbench.format.internal.archive.Chunks;
import dev.busbench.format.internal.lane.Lane;
import dev.busbench.format.internal.lane.SampleClock;
import dev.busbench.trace.Level;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Finds the changes in samples of any width. The stream is compared with itself one sample earlier, eight bytes at a
 * time, so every bit that differs is one change.
 */
final class LogicLane extends Lane {
    private static final int BLOCK = 1 << 14;

    private final Chunks chunks;
    private final SampleClock clock;
    private final int unit;
    private final int[] channelOfBit;
    private final long size;
    /** The wanted bits of a word, for each byte of a sample at which the word may begin. */
    private final long[] masks;
    /** What follows each of those phases. */
    private final int[] nextPhase;
    /** The sample before the block, and then the block. */
    private final byte[] bytes;

    private final long[] now = new long[BLOCK / 8];
    private final long[] before = new long[BLOCK / 8];
    private long blockStart;
    private int blockSize;
    private int words;
    private int word;
    private int phase;
    private long changed;

    /** {@code channelOfBit} has a place for each bit of a sample, with -1 for those that are not wanted. */
    LogicLane(Chunks chunks, SampleClock clock, int[] channelOfBit) {
        this.chunks = chunks;
        this.clock = clock;
        this.unit = channelOfBit.length / 8;
        this.channelOfBit = channelOfBit;
        this.size = chunks.size() / unit * unit;
        this.bytes = new byte[unit + BLOCK];
        this.masks = new long[unit];
        this.nextPhase = new int[unit];
        for (int start = 0; start < unit; start++) {
            nextPhase[start] = (start + 8) % unit;
            for (int bit = 0; bit < 64; bit++) {
                masks[start] |= channelOfBit[(start * 8 + bit) % channelOfBit.length] < 0 ? 0 : 1L << bit;
            }
        }
    }

    @Override
    protected boolean advance() {
        while (changed == 0) {
            if (word < words) {
                scan();
            } else if (!fill()) {
                return false;
            }
        }
        int bit = Long.numberOfTrailingZeros(changed);
        changed &= changed - 1;
        long position = blockStart + (word - 1) * 8L + (bit >> 3);
        long sample = unit == 1 ? position : position / unit;
        int channel = channelOfBit[(int) (position - sample * unit) * 8 + (bit & 7)];
        return found(clock.nanos(sample), channel, Level.of((now[word - 1] >>> bit & 1) != 0));
    }

    /** Moves past the next word with a change, or else to the block's end. */
    private void scan() {
        int at = word;
        int turn = phase;
        long difference = 0;
        while (difference == 0 && at < words) {
            difference = (now[at] ^ before[at]) & masks[turn];
            turn = nextPhase[turn];
            at++;
        }
        word = at;
        phase = turn;
        changed = difference;
    }

    private boolean fill() {
        System.arraycopy(bytes, blockSize, bytes, 0, unit);
        blockStart += blockSize + chunks.skipRepeats();
        if (blockStart >= size) {
            chunks.finish();
            return false;
        }
        if (blockStart == 0) {
            // With its opposite before it, the first sample gives every channel its first level.
            chunks.readFully(bytes, unit, unit);
            for (int i = 0; i < unit; i++) {
                bytes[i] = (byte) ~bytes[unit + i];
            }
            blockSize = unit;
        } else {
            blockSize = chunks.read(bytes, unit, (int) Math.min(BLOCK, size - blockStart));
        }
        words = (blockSize + 7) / 8;
        for (int i = blockSize; i < words * 8; i++) {
            bytes[unit + i] = bytes[i];
        }
        copyWords(unit, now);
        copyWords(0, before);
        word = 0;
        phase = (int) (blockStart % unit);
        return true;
    }

    /** A bulk copy and a plain array are fast even before the JIT compiler is warm; a view of the bytes is not. */
    private void copyWords(int offset, long[] into) {
        ByteBuffer.wrap(bytes, offset, words * 8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer()
                .get(into, 0, words);
    }

    @Override
    protected long end() {
        return clock.nanos(size / unit);
    }
}
