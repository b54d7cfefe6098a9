package dev.busbench.detect.internal;

import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the first changes of each channel, however late they come. A channel that has had its share is kept again for
 * a while when another one wakes, as that may be a select or a data line that goes with it.
 */
final class TrackRecorder {
    static final int MOST_CHANNELS = 64;

    private static final Level[] LEVELS = Level.values();
    private static final int SHARE = 8192;
    private static final int EXTRA = 1024;
    private static final int MOST_KEPT = 6 * SHARE;

    /** A line may take its first level, and change as the board powers up, before its traffic begins. */
    private static final int WAKING_CHANGES = 6;

    private final List<Channel> channels;
    /** As ordinals: every change is stored here, and a reference would cost a type check and a card mark each time. */
    private final byte[] levels;

    private final long[] firstTimes;
    private final @Nullable Track[] tracks;

    /** How many more changes each channel may keep; -1 once its track is closed. */
    private final int[] room;

    private final List<Integer> active = new ArrayList<>();
    private final BitSet unexamined = new BitSet();
    private int spent;

    TrackRecorder(List<Channel> channels) {
        this.channels = channels;
        levels = new byte[channels.size()];
        firstTimes = new long[channels.size()];
        tracks = new Track[channels.size()];
        room = new int[channels.size()];
        Arrays.fill(levels, code(Level.UNKNOWN));
        Arrays.fill(room, SHARE);
    }

    /** Nearly every change of a long capture takes only the first branch. */
    void change(long time, int channel, Level level) {
        if (room[channel] >= 0) {
            keep(time, channel, pulledUp(level));
        }
        levels[channel] = code(level);
    }

    @SuppressWarnings("EnumOrdinal")
    private static byte code(Level level) {
        return (byte) level.ordinal();
    }

    private Level level(int channel) {
        return LEVELS[levels[channel]];
    }

    /** The open-drain buses idle high, and to the others an undriven line means nothing. */
    private static Level pulledUp(Level level) {
        return level == Level.FLOATING ? Level.HIGH : level;
    }

    private void keep(long time, int channel, Level level) {
        Track track = tracks[channel];
        if (track == null) {
            if (level(channel) == Level.UNKNOWN || level == Level.UNKNOWN || time == firstTimes[channel]) {
                firstTimes[channel] = time;
                return;
            }
            if (active.size() == MOST_CHANNELS) {
                unexamined.set(channel);
                room[channel] = -1;
                return;
            }
            track = new Track(channels.get(channel));
            track.add(firstTimes[channel], pulledUp(level(channel)));
            tracks[channel] = track;
            active.add(channel);
        }
        boolean isSpent = --room[channel] < 0;
        track.add(time, isSpent ? Level.UNKNOWN : level);
        spent += isSpent ? 1 : 0;
        if (track.size() <= WAKING_CHANGES && !isSpent) {
            extendAll(time);
        }
    }

    private void extendAll(long time) {
        for (int channel : active) {
            Track track = Objects.requireNonNull(tracks[channel]);
            if (room[channel] < EXTRA && track.size() < MOST_KEPT) {
                if (room[channel] < 0) {
                    // It had this level before, so a change in this very instant is still an edge.
                    track.add(Math.max(time - 1, track.time(track.size() - 1)), pulledUp(level(channel)));
                    spent--;
                }
                room[channel] = EXTRA;
            }
        }
    }

    /** Whether the rest of the capture can add nothing. */
    boolean isFull() {
        return spent == room.length;
    }

    /** The channels that changed, in the capture's order. */
    List<Track> tracks(long end) {
        List<Track> all = Stream.of(tracks).filter(Objects::nonNull).toList();
        all.forEach(track -> track.add(Math.max(end, track.time(track.size() - 1) + 1), Level.UNKNOWN));
        return all;
    }

    /** The channels that changed after too many others had. */
    List<String> unexamined() {
        return unexamined.stream().mapToObj(i -> channels.get(i).name()).toList();
    }
}
