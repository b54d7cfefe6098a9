package dev.busbench.filter;

import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import java.util.Arrays;

/** Holds each edge back until it has proved to be no glitch. At most one edge of a channel is held at a time. */
final class GlitchSink implements EdgeSink {
    private static final int NONE = -1;

    private final long width;
    private final EdgeSink next;
    private final Level[] passed;
    private final long[] heldSince;
    /** The channels with a held edge, as a doubly linked list from the oldest edge to the newest. */
    private final int[] older;

    private final int[] newer;
    private final boolean[] isHeld;
    private int oldest = NONE;
    private int newest = NONE;

    GlitchSink(int channels, long width, EdgeSink next) {
        this.width = width;
        this.next = next;
        passed = new Level[channels];
        Arrays.fill(passed, Level.UNKNOWN);
        heldSince = new long[channels];
        older = new int[channels];
        newer = new int[channels];
        isHeld = new boolean[channels];
    }

    @Override
    public void change(long time, int channel, Level level) {
        passUpTo(time - width);
        if (!level.isKnown() || !passed[channel].isKnown()) {
            // Times must not go back, so whatever is held goes first.
            passUpTo(time);
            passed[channel] = level;
            next.change(time, channel, level);
        } else if (isHeld[channel]) {
            drop(channel);
        } else if (level != passed[channel]) {
            hold(channel, time);
        }
    }

    @Override
    public void note(long time, Note note) {
        passUpTo(time);
        next.note(time, note);
    }

    @Override
    public void end(long time) {
        passUpTo(time);
        next.end(time);
    }

    private void passUpTo(long time) {
        while (oldest != NONE && heldSince[oldest] <= time) {
            int channel = oldest;
            drop(channel);
            passed[channel] = Level.of(passed[channel] == Level.LOW);
            next.change(heldSince[channel], channel, passed[channel]);
        }
    }

    private void hold(int channel, long time) {
        isHeld[channel] = true;
        heldSince[channel] = time;
        older[channel] = newest;
        newer[channel] = NONE;
        if (newest == NONE) {
            oldest = channel;
        } else {
            newer[newest] = channel;
        }
        newest = channel;
    }

    private void drop(int channel) {
        isHeld[channel] = false;
        if (older[channel] == NONE) {
            oldest = newer[channel];
        } else {
            newer[older[channel]] = newer[channel];
        }
        if (newer[channel] == NONE) {
            newest = older[channel];
        } else {
            older[newer[channel]] = older[channel];
        }
    }
}
