package dev.busbench.trace;

import java.util.stream.IntStream;

/** One channel of a {@link Trace}: its changes in order, the first of which is its first level. Immutable. */
public final class Signal {
    private final Channel channel;
    private final long[] times;
    private final Level[] levels;

    Signal(Channel channel, long[] times, Level[] levels) {
        this.channel = channel;
        this.times = times;
        this.levels = levels;
    }

    /** The channel's name and resolution. */
    public Channel channel() {
        return channel;
    }

    /** The number of changes. */
    public int size() {
        return times.length;
    }

    /** When a change happened. */
    public long time(int change) {
        return times[change];
    }

    /** The level after a change. */
    public Level level(int change) {
        return levels[change];
    }

    /** Whether a change is an edge of this kind. */
    public boolean isEdge(int change, Edge edge) {
        return change > 0 && change < times.length && edge.matches(levels[change - 1], levels[change]);
    }

    /** The times of all edges of this kind. */
    public long[] edges(Edge edge) {
        return IntStream.range(1, size())
                .filter(i -> isEdge(i, edge))
                .mapToLong(this::time)
                .toArray();
    }

    /** The last change at or before {@code time}, or -1. */
    public int changeAt(long time) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The level once every change up to and at {@code time} has happened. */
    public Level levelAt(long time) {
        int change = changeAt(time);
        return change < 0 ? Level.UNKNOWN : levels[change];
    }
}
