package dev.busbench.dut.internal;

import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;

/** Finds the cycles and the pulses of one line in a window of a trace, and the open stretches at its two ends. */
final class Cycles implements EdgeSink {
    static final long NONE = Long.MIN_VALUE;

    private final int channel;
    private final Listener listener;
    private Level level = Level.UNKNOWN;
    private boolean hasGap;
    private Level firstLevel = Level.UNKNOWN;
    private long firstEdge = NONE;
    private long lastEdge = NONE;
    private long firstRise = NONE;
    private long lastRise = NONE;
    private long shortest = Long.MAX_VALUE;
    private long longest;

    /** Hears each whole one. */
    interface Listener {
        default void cycle(long start, long high, long period) {}

        default void pulse(long start, Level level, long width) {}
    }

    private Cycles(int channel, Listener listener) {
        this.channel = channel;
        this.listener = listener;
    }

    static Cycles of(Trace window, int channel, Listener listener) {
        Cycles cycles = new Cycles(channel, listener);
        window.stream(cycles);
        return cycles;
    }

    @Override
    public void change(long time, int changed, Level next) {
        if (changed != channel) {
            return;
        }
        hasGap = hasGap || !next.isKnown();
        if (firstLevel == Level.UNKNOWN) {
            firstLevel = next;
        } else {
            edge(time, next == Level.HIGH);
        }
        level = next;
    }

    private void edge(long time, boolean rises) {
        if (lastEdge != NONE) {
            listener.pulse(lastEdge, level, time - lastEdge);
        }
        if (rises && lastRise != NONE && time > lastRise) {
            listener.cycle(lastRise, lastEdge - lastRise, time - lastRise);
            shortest = Math.min(shortest, time - lastRise);
            longest = Math.max(longest, time - lastRise);
        }
        firstEdge = firstEdge == NONE ? time : firstEdge;
        firstRise = firstRise == NONE && rises ? time : firstRise;
        lastEdge = time;
        lastRise = rises ? time : lastRise;
    }

    boolean isKnown() {
        return !hasGap && level.isKnown();
    }

    Level firstLevel() {
        return firstLevel;
    }

    Level lastLevel() {
        return level;
    }

    long firstEdge() {
        return firstEdge;
    }

    long lastEdge() {
        return lastEdge;
    }

    long firstRise() {
        return firstRise;
    }

    long lastRise() {
        return lastRise;
    }

    long shortestPeriod() {
        return shortest;
    }

    /** 0 if there is no whole cycle. */
    long longestPeriod() {
        return longest;
    }
}
