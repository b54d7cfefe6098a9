package dev.busbench.trace;

import java.time.Duration;
import java.util.stream.IntStream;

/** One channel of a {@link Trace}: its changes in order, the first of which is its first level. Immutable. */
public final class Signal {
    private final Channel channel;
    private final Changes changes;
    private final int size;

    Signal(Channel channel, Changes changes) {
        if (changes.size() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    channel.name() + " has " + changes.size() + " changes, too many to number; measure a window of it");
        }
        this.channel = channel;
        this.changes = changes;
        this.size = (int) changes.size();
    }

    /** The channel's name and resolution. */
    public Channel channel() {
        return channel;
    }

    /** The number of changes. */
    public int size() {
        return size;
    }

    /** When a change happened. */
    public long time(int change) {
        return changes.time(change);
    }

    /** The level after a change. */
    public Level level(int change) {
        return changes.level(change);
    }

    /** Whether a change is an edge of this kind. */
    public boolean isEdge(int change, Edge edge) {
        return change > 0 && change < size && edge.matches(level(change - 1), level(change));
    }

    /** The times of all edges of this kind, at eight bytes each. {@link #isEdge} walks a long signal in no memory. */
    public long[] edges(Edge edge) {
        return IntStream.range(1, size())
                .filter(i -> isEdge(i, edge))
                .mapToLong(this::time)
                .toArray();
    }

    /** The last change at or before {@code time}, or -1. */
    public int changeAt(long time) {
        return (int) changes.countUntil(time) - 1;
    }

    /** The same. */
    public int changeAt(Duration time) {
        return changeAt(time.toNanos());
    }

    /** The level once every change up to and at {@code time} has happened. */
    public Level levelAt(long time) {
        int change = changeAt(time);
        return change < 0 ? Level.UNKNOWN : level(change);
    }

    /** The same. */
    public Level levelAt(Duration time) {
        return levelAt(time.toNanos());
    }
}
