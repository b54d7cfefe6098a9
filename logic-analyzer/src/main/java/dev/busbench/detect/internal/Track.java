package dev.busbench.detect.internal;

import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * What was kept of one channel. A pulse lasts from one change to the next. What was not kept is unknown, and so is the
 * level after the last change.
 */
final class Track {
    private final Channel channel;
    private long[] times = new long[16];
    private Level[] levels = new Level[16];
    private int size;

    Track(Channel channel) {
        this.channel = channel;
    }

    /** Of several changes in one instant, the last counts. */
    void add(long time, Level level) {
        if (size > 0 && times[size - 1] == time) {
            size--;
        }
        if (level == level(size - 1)) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            levels = Arrays.copyOf(levels, 2 * size);
        }
        times[size] = time;
        levels[size++] = level;
    }

    /** At most {@code count} changes, from this one on. */
    Track part(int from, int count) {
        Track part = new Track(channel);
        int to = Math.min(size - 1, from + count);
        for (int i = from; i <= to; i++) {
            part.add(times[i], i == to ? Level.UNKNOWN : levels[i]);
        }
        return part;
    }

    String name() {
        return channel.name();
    }

    /** Whether one of these words is in the channel's name, in any letter case. */
    boolean isNamed(String... words) {
        return hasWord(name(), words);
    }

    static boolean hasWord(String name, String... words) {
        return Stream.of(words).anyMatch(name.toLowerCase(Locale.ROOT)::contains);
    }

    long resolution() {
        return channel.resolution();
    }

    int size() {
        return size;
    }

    long time(int change) {
        return times[change];
    }

    Level level(int change) {
        return change < 0 || change >= size ? Level.UNKNOWN : levels[change];
    }

    boolean isEdge(int change) {
        return level(change) != Level.UNKNOWN && level(change - 1) != Level.UNKNOWN;
    }

    /** Whether the pulse has an edge at both ends. */
    boolean isWhole(int pulse) {
        return isEdge(pulse) && isEdge(pulse + 1);
    }

    long width(int pulse) {
        return times[pulse + 1] - times[pulse];
    }

    /** The widths of the whole pulses of one level, from the shortest. */
    long[] sortedWidths(Level level) {
        long[] widths = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (levels[i] == level && isWhole(i)) {
                widths[count++] = width(i);
            }
        }
        Arrays.sort(widths, 0, count);
        return Arrays.copyOf(widths, count);
    }

    int edges() {
        return count(this::isEdge);
    }

    int count(IntPredicate test) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += test.test(i) ? 1 : 0;
        }
        return count;
    }

    /** The last change at or before a time, or -1. */
    int changeAt(long time) {
        int found = Arrays.binarySearch(times, 0, size, time);
        return found >= 0 ? found : -found - 2;
    }

    boolean isKnownAt(long time) {
        return level(changeAt(time)).isKnown();
    }
}
