package dev.busbench.detect.internal;

import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;

/** A track as a clock: bursts of regular pulses, with pauses between them. */
final class ClockLine {
    private static final int FEWEST_PULSES = 4;

    private final Track track;
    private final long resolution;
    private final long usualPeriod;
    private final boolean[] pauses;

    /**
     * Clock edges that belong together, from the change {@code first} to just before {@code last}.
     *
     * @param from when the select or the pause before them began to apply
     * @param isOpened whether the beginning was seen; {@code isClosed} tells the same of the end
     */
    record Stretch(int first, int last, long from, long to, boolean isOpened, boolean isClosed) {
        int edges() {
            return last - first;
        }

        boolean isWhole() {
            return isOpened && isClosed;
        }
    }

    ClockLine(Track track) {
        this.track = track;
        long[] highs = track.sortedWidths(Level.HIGH);
        long[] lows = track.sortedWidths(Level.LOW);
        boolean hasCycle = highs.length > 0 && lows.length > 0;
        usualPeriod = hasCycle ? highs[highs.length / 2] + lows[lows.length / 2] : Long.MAX_VALUE;
        resolution = hasCycle && track.resolution() == 0
                ? shownResolution(track, Math.min(highs[highs.length / 20], lows[lows.length / 20]))
                : track.resolution();
        pauses = new boolean[track.size()];
        for (int i = 0; i < track.size() - 1; i++) {
            pauses[i] = track.level(i).isKnown() && isLongerThan(i, 1.8);
        }
    }

    /** A file may not tell its sample rate. Pulses of one sample and of two then show it. */
    private static long shownResolution(Track track, long least) {
        int all = track.count(track::isWhole);
        int ones = track.count(i -> track.isWhole(i) && Math.abs(track.width(i) - least) <= 1);
        int twos = track.count(i -> track.isWhole(i) && Math.abs(track.width(i) - 2 * least) <= 2);
        return 10 * Math.min(ones, twos) >= all && 5 * (ones + twos) >= 4 * all ? least + 1 : 0;
    }

    /** Whether two widths differ by no more than sampling and jitter explain. Unknown sampling may make 3 of 2. */
    private boolean isAlike(long one, long other) {
        long least = Math.min(one, other);
        return Math.abs(one - other) <= (resolution == 0 ? least * 11 / 20 : resolution + least / 5);
    }

    long usualPeriod() {
        return usualPeriod;
    }

    long resolution() {
        return resolution;
    }

    /** The share of pulses that are as wide as the one before, at the level for which that is greater. */
    double regularity() {
        int[] pairs = new int[2];
        int[] alike = new int[2];
        for (int i = 2; i < track.size(); i++) {
            if (track.isWhole(i) && track.isWhole(i - 2)) {
                int side = track.level(i) == Level.HIGH ? 1 : 0;
                pairs[side]++;
                alike[side] += isAlike(track.width(i), track.width(i - 2)) ? 1 : 0;
            }
        }
        return Math.max(
                (double) alike[0] / Math.max(FEWEST_PULSES, pairs[0]),
                (double) alike[1] / Math.max(FEWEST_PULSES, pairs[1]));
    }

    /** Whether a pulse outlasts the shorter of its neighbours of the same level by this factor. */
    private boolean isLongerThan(int pulse, double factor) {
        long usual = Long.MAX_VALUE;
        for (int other = pulse - 2; other <= pulse + 2; other += 4) {
            if (track.isWhole(other) && track.level((pulse + other) / 2).isKnown()) {
                usual = Math.min(usual, track.width(other));
            }
        }
        return (double) track.width(pulse) > factor * (double) usual + (double) resolution;
    }

    Track track() {
        return track;
    }

    boolean isPause(int pulse) {
        return pulse >= 0 && pauses[pulse];
    }

    /** A clock that never pauses frames no words, and half of a circuit may be in step with it. */
    boolean isGated() {
        return track.count(this::isPause) > 0;
    }

    /** Whether a time lies among the edges of a burst, and not at one of its ends. */
    boolean isRunningAt(long time) {
        int pulse = track.changeAt(time);
        return track.isWhole(pulse) && !isPause(pulse) && !(track.time(pulse) == time && isPause(pulse - 1));
    }

    /** The bursts between pauses that are {@code factor} times as long as the pulses beside them. */
    List<Stretch> bursts(double factor) {
        List<Stretch> bursts = new ArrayList<>();
        int first = -1;
        for (int i = 0; i < track.size() - 1; i++) {
            if (!track.isEdge(i)) {
                continue;
            }
            first = first < 0 ? i : first;
            boolean isClosed = isLongerThan(i, factor);
            if (isClosed || !track.isEdge(i + 1)) {
                bursts.add(new Stretch(
                        first, i + 1, track.time(first), track.time(i), isLongerThan(first - 1, factor), isClosed));
                first = -1;
            }
        }
        return bursts;
    }

    /** The edges between two times, both included: one stretch, or one for each part that was kept. */
    List<Stretch> between(long from, long to, boolean isOpened, boolean isClosed) {
        List<Stretch> parts = new ArrayList<>();
        int first = track.changeAt(from - 1) + 1;
        int last = track.changeAt(to) + 1;
        boolean isStartSeen = isOpened;
        for (int i = first; i <= last; i++) {
            if (i == last || !track.isEdge(i)) {
                if (track.level(first - 1).isKnown()) {
                    long start = Math.max(from, track.time(first - 1));
                    parts.add(new Stretch(
                            first, i, start, i == last ? to : track.time(i), isStartSeen, isClosed && i == last));
                }
                first = i + 1;
                isStartSeen = false;
            }
        }
        return parts;
    }

    /** The level at which the clock rests around these stretches. */
    Level idleLevel(List<Stretch> stretches) {
        int highs = 0;
        for (Stretch stretch : stretches) {
            if (stretch.edges() < 2) {
                continue;
            }
            int before = track.level(stretch.first() - 1) == Level.HIGH ? 1 : -1;
            int after = track.level(stretch.last() - 1) == Level.HIGH ? 1 : -1;
            if (stretch.isWhole() && before != after) {
                // One edge only takes the clock to or from its idle level, along with the select.
                long lead = track.time(stretch.first()) - stretch.from();
                highs += lead > stretch.to() - track.time(stretch.last() - 1) ? before : after;
            } else {
                highs += (stretch.isOpened() ? before : 0) + (stretch.isClosed() ? after : 0);
            }
        }
        return Level.of(highs > 0);
    }
}
