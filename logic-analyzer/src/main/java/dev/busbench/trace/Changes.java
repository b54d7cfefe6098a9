package dev.busbench.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Level changes in order of time, numbered from 0. Only the blocks that a call needs are read. Immutable. */
@API(status = API.Status.INTERNAL)
public final class Changes {
    private static final Level[] LEVELS = Level.values();

    private final List<Block> blocks;

    /** The number of each block's first change, and then the number of all changes. */
    private final long[] starts;

    private final Level[] lastLevels;

    /** The two blocks last used: a measurement looks to both sides of a change. Threads may race for them. */
    private @Nullable Loaded latest;

    private @Nullable Loaded previous;

    private record Loaded(long from, long to, Block.Content content) {}

    Changes(List<Block> blocks, Level[] lastLevels) {
        this.blocks = blocks;
        this.lastLevels = lastLevels;
        this.starts = new long[blocks.size() + 1];
        for (int i = 0; i < blocks.size(); i++) {
            starts[i + 1] = starts[i] + blocks.get(i).size;
        }
    }

    /** A change's channel shifted left by two, and its level. */
    @SuppressWarnings("EnumOrdinal")
    static int code(int channel, Level level) {
        return channel << 2 | level.ordinal();
    }

    public long size() {
        return starts[blocks.size()];
    }

    /** The number of changes on one channel. */
    public long size(int channel) {
        return blocks.stream().mapToLong(block -> block.counts[channel]).sum();
    }

    /** Whether some of them are in a file. */
    public boolean isSpilled() {
        return blocks.stream().anyMatch(Block::isSpilled);
    }

    public long time(long change) {
        if (change == 0 && !blocks.isEmpty()) {
            return blocks.get(0).firstTime;
        }
        Loaded loaded = around(change);
        return loaded.content.times[(int) (change - loaded.from)];
    }

    public Level level(long change) {
        Loaded loaded = around(change);
        return LEVELS[loaded.content.codes[(int) (change - loaded.from)] & 3];
    }

    /** The number of changes at or before a time. */
    public long countUntil(long time) {
        int low = 0;
        for (int high = blocks.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (blocks.get(middle).lastTime <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == blocks.size() || blocks.get(low).firstTime > time) {
            return starts[low];
        }
        long[] times = around(starts[low]).content.times;
        int count = 0;
        for (int high = blocks.get(low).size; count < high; ) {
            int middle = (count + high) >>> 1;
            if (times[middle] <= time) {
                count = middle + 1;
            } else {
                high = middle;
            }
        }
        return starts[low] + count;
    }

    /** By channel, the level once so many changes have happened. */
    Level[] levelsAfter(long count) {
        if (count == size()) {
            return lastLevels.clone();
        }
        int block = blockOf(count);
        Level[] levels = blocks.get(block).before.clone();
        stream(starts[block], count, (time, channel, level) -> levels[channel] = level);
        return levels;
    }

    /** Streams the changes from number {@code from} up to, but without, number {@code to}. */
    public void stream(long from, long to, EdgeSink sink) {
        for (long next = from; next < to; ) {
            Loaded loaded = around(next);
            long[] times = loaded.content.times;
            int[] codes = loaded.content.codes;
            int end = (int) (Math.min(to, loaded.to) - loaded.from);
            for (int i = (int) (next - loaded.from); i < end; i++) {
                sink.change(times[i], codes[i] >>> 2, LEVELS[codes[i] & 3]);
            }
            next = loaded.to;
        }
    }

    /** Adds one channel's changes to a log, as its channel 0. */
    void copyChannel(int wanted, ChangeLog log) {
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i).counts[wanted] > 0) {
                stream(starts[i], starts[i + 1], (time, channel, level) -> {
                    if (channel == wanted) {
                        log.add(time, 0, level);
                    }
                });
            }
        }
    }

    /** Adds a range to a log whose channels have the levels before it. Whole blocks are shared, and not read. */
    void copy(long from, long to, ChangeLog log) {
        for (long next = from; next < to; ) {
            int block = blockOf(next);
            long end = starts[block + 1];
            if (next == starts[block] && end <= to) {
                log.share(blocks.get(block), block + 1 < blocks.size() ? blocks.get(block + 1).before : lastLevels);
            } else {
                stream(next, Math.min(end, to), log::add);
            }
            next = end;
        }
    }

    private int blockOf(long change) {
        int found = Arrays.binarySearch(starts, change);
        return found >= 0 ? found : -found - 2;
    }

    private Loaded around(long change) {
        Loaded first = latest;
        if (first != null && change >= first.from && change < first.to) {
            return first;
        }
        Loaded wanted = previous;
        if (wanted == null || change < wanted.from || change >= wanted.to) {
            int block = blockOf(Objects.checkIndex(change, size()));
            wanted = new Loaded(
                    starts[block], starts[block + 1], blocks.get(block).load());
        }
        previous = first;
        latest = wanted;
        return wanted;
    }
}
