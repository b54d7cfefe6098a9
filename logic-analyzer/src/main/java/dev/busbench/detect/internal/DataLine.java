package dev.busbench.detect.internal;

import dev.busbench.trace.Level;
import java.util.List;
import java.util.OptionalInt;

/** A track as data that a clock shifts: it changes at most once a cycle, and at the same point of each. */
final class DataLine {
    private static final int ENOUGH_EDGES = 1024;

    private final Track track;
    private int seen;
    private int inStep;
    private int repeats;
    private double sine;
    private double cosine;
    private int afterLeading;
    private int afterTrailing;
    private int justBeforeLeading;
    private long busyTime;
    private int lastCycle = -1;
    private long firstChanges;
    private int framesSeen;
    private long knownTime;

    /** Looks at the track in the clock's {@code frames}, until it has seen enough. */
    DataLine(Track track, ClockLine clock, Level idle, List<ClockLine.Stretch> frames) {
        this.track = track;
        Track ticks = clock.track();
        long until = Long.MAX_VALUE;
        for (ClockLine.Stretch frame : frames) {
            int reached = scan(clock, idle, frame);
            if (inStep >= ENOUGH_EDGES) {
                until = ticks.time(reached);
                break;
            }
        }
        for (int i = 0; i < track.size() && track.time(i) < until; i++) {
            seen += track.isEdge(i) && ticks.isKnownAt(track.time(i)) ? 1 : 0;
        }
        for (int i = 0; i < ticks.size() && ticks.time(i) < until; i++) {
            knownTime += ticks.level(i).isKnown() ? ticks.width(i) : 0;
        }
    }

    /** Gives the clock's change at which it stopped. */
    private int scan(ClockLine clock, Level idle, ClockLine.Stretch frame) {
        Track ticks = clock.track();
        int change = track.changeAt(ticks.time(frame.first()) - 1) + 1;
        int firstChange = frame.last();
        int pulse = frame.first();
        for (; pulse < frame.last() && inStep < ENOUGH_EDGES; pulse++) {
            boolean isRunning = pulse + 1 < frame.last() && !clock.isPause(pulse);
            busyTime += isRunning ? ticks.width(pulse) : 0;
            for (; change < track.size() && track.time(change) < ticks.time(pulse + 1); change++) {
                if (isRunning && track.isEdge(change)) {
                    place(track.time(change), clock, pulse, ticks.level(pulse) != idle);
                    firstChange = Math.min(firstChange, pulse);
                }
            }
        }
        framesSeen++;
        firstChanges += Math.min(64, firstChange - frame.first());
        return pulse;
    }

    private void place(long time, ClockLine clock, int pulse, boolean isActive) {
        Track ticks = clock.track();
        long width = ticks.width(pulse);
        long since = time - ticks.time(pulse);
        int beside = ticks.isWhole(pulse - 1) && !clock.isPause(pulse - 1) ? pulse - 1 : pulse + 1;
        long other = ticks.isWhole(beside) && !clock.isPause(beside) ? ticks.width(beside) : width;
        // With few samples to a cycle, which half has the odd one is chance.
        other = Math.abs(width - other) <= clock.resolution() ? width : other;
        double phase = 2 * Math.PI * (double) (isActive ? since : since + other) / (double) (width + other);
        sine += Math.sin(phase);
        cosine += Math.cos(phase);
        inStep++;
        int cycle = isActive ? pulse : pulse - 1;
        repeats += cycle == lastCycle ? 1 : 0;
        lastCycle = cycle;
        // A change one sample before an edge may be that edge's doing, seen early through skew.
        boolean isJustBefore = width - since <= clock.resolution() && 2 * since > width;
        if (isJustBefore) {
            justBeforeLeading += isActive ? 0 : 1;
        } else if (isActive) {
            afterLeading++;
        } else {
            afterTrailing++;
        }
    }

    Track track() {
        return track;
    }

    /** Whether a line that has nothing to do with the clock would keep step so well less often than {@code odds}. */
    boolean isInStep(double odds) {
        double agreement = inStep == 0 ? 0 : Math.hypot(sine, cosine) / inStep;
        if (agreement < 0.5 || 4 * repeats > inStep) {
            return false;
        }
        // Rayleigh's test. A line that changes mostly while the clock runs has that in its favour too.
        double chance = Math.exp(-inStep * agreement * agreement);
        double busyShare = (double) busyTime / (double) knownTime;
        boolean keepsToBursts = 4 * inStep >= seen && inStep > busyShare * seen;
        return keepsToBursts
                ? chance * Math.min(1, Math.pow(busyShare * seen / inStep, inStep)) < odds
                : chance < odds / 1000;
    }

    /** The clock phase that this line's changes show, if they agree. Data changes on the edge that does not sample it. */
    OptionalInt cpha() {
        if (afterLeading + afterTrailing <= justBeforeLeading / 10) {
            // Software sets the data and raises the clock at once.
            return justBeforeLeading > 0 ? OptionalInt.of(0) : OptionalInt.empty();
        }
        if (Math.max(afterLeading, afterTrailing) < 3 * Math.min(afterLeading, afterTrailing)) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(afterLeading > afterTrailing ? 1 : 0);
    }

    /** How late in the frames it first changes, on average. A master's command comes before the reply. */
    double lateness() {
        return (double) firstChanges / framesSeen;
    }
}
