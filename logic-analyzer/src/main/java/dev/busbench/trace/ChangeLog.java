package dev.busbench.trace;

import dev.busbench.trace.internal.SpillException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Collects level changes in order of time. Once they outgrow a bound, they go to a temporary file. */
@API(status = API.Status.INTERNAL)
public final class ChangeLog {
    private static final int LARGEST_BLOCK = 1 << 15;
    private static final int FIRST_CAPACITY = 64;

    private final int mostInMemory;
    private final int blockSize;
    private final List<Block> blocks = new ArrayList<>();
    private Level[] levels;
    private long sealed;
    private long held;
    private @Nullable SpillFile file;
    private @Nullable SpillException failure;

    // The open block. Its arrays are only appended to, so that snapshots can share them.
    private long[] times = new long[FIRST_CAPACITY];
    private int[] codes = new int[FIRST_CAPACITY];
    private int size;
    private Level[] before;
    private int[] counts;

    public ChangeLog(int channels, int mostInMemory) {
        this.mostInMemory = mostInMemory;
        this.blockSize = Math.min(mostInMemory, LARGEST_BLOCK);
        this.levels = new Level[channels];
        Arrays.fill(levels, Level.UNKNOWN);
        this.before = levels.clone();
        this.counts = new int[channels];
    }

    public long size() {
        return sealed + size;
    }

    /** A channel's latest level. */
    public Level level(int channel) {
        return levels[channel];
    }

    /** Whether no change so far came before this time. */
    boolean isFirstInstant(long time) {
        return sealed == 0 && (size == 0 || times[0] == time);
    }

    /**
     * Adds a change that is no earlier than the last.
     *
     * @throws SpillException if the file cannot be written, now or earlier
     */
    public void add(long time, int channel, Level level) {
        if (size >= blockSize && !isFirstInstant(time)) {
            seal(blockSize);
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, size * 2);
            codes = Arrays.copyOf(codes, size * 2);
        }
        times[size] = time;
        codes[size++] = Changes.code(channel, level);
        levels[channel] = level;
        counts[channel]++;
    }

    /** Gives another level to a change of the first instant, which must be its channel's latest. */
    void revise(int change, int channel, Level level) {
        codes[change] = Changes.code(channel, level);
        levels[channel] = level;
    }

    /**
     * What has been added so far.
     *
     * @throws SpillException if a change could not be kept
     */
    public Changes snapshot() {
        refuseIfBroken();
        List<Block> all = new ArrayList<>(blocks);
        if (size > 0) {
            all.add(new Block(new Block.Content(times, codes), size, before, counts.clone()));
        }
        return new Changes(all, levels.clone());
    }

    /** Forgets all but the first so many changes. Snapshots keep theirs. */
    public void truncate(long count) {
        Changes all = snapshot();
        while (sealed > count) {
            Block dropped = blocks.remove(blocks.size() - 1);
            sealed -= dropped.size;
            held -= dropped.isSpilled() ? 0 : dropped.size;
        }
        levels = all.levelsAfter(sealed);
        open(FIRST_CAPACITY);
        all.stream(sealed, count, this::add);
    }

    void share(Block block, Level[] after) {
        if (size > 0) {
            seal(FIRST_CAPACITY);
        }
        blocks.add(block);
        sealed += block.size;
        levels = after.clone();
        before = after;
    }

    private void seal(int nextCapacity) {
        refuseIfBroken();
        Block block = new Block(new Block.Content(times, codes), size, before, counts);
        try {
            if (file == null && held + size >= mostInMemory) {
                SpillFile opened = new SpillFile();
                // A station holds the traces of all its tests, so a long one leaves memory whole.
                blocks.replaceAll(earlier -> earlier.spill(opened));
                file = opened;
            }
            blocks.add(file == null ? block : block.spill(file));
        } catch (SpillException e) {
            failure = e;
            throw e;
        }
        sealed += size;
        held += size;
        open(nextCapacity);
    }

    private void open(int capacity) {
        times = new long[capacity];
        codes = new int[capacity];
        size = 0;
        before = levels.clone();
        counts = new int[levels.length];
    }

    /** A change was lost, so nothing may be judged on the rest, even if the disk has room again. */
    private void refuseIfBroken() {
        if (failure != null) {
            throw new SpillException(String.valueOf(failure.getMessage()), failure);
        }
    }
}
