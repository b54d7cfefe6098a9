package dev.busbench.detect.internal;

import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A track as the select of an SPI clock.
 *
 * @param frames the clock's edges in each time that it is active and there are some
 * @param cover the share of the clock's edges that come while it is active
 */
record SelectLine(Track track, Level active, List<ClockLine.Stretch> frames, double cover) {
    /** Stray edges at power-up do not count against a select. */
    private static final double ALL = 0.98;

    private static final int ENOUGH_EDGES = 256;

    /** The selects of a clock: none, one, or one for each slave. */
    static List<SelectLine> find(ClockLine clock, List<Track> others) {
        List<SelectLine> all = new ArrayList<>();
        for (Track track : others) {
            if (changesBetweenBursts(clock, track)) {
                of(clock, track, Level.LOW).ifPresent(all::add);
                of(clock, track, Level.HIGH).ifPresent(all::add);
            }
        }
        Comparator<SelectLine> merit = Comparator.<SelectLine>comparingInt(line -> line.frames.size())
                .thenComparing(line -> line.track.isNamed("cs", "ss", "sel"))
                .thenComparingDouble(SelectLine::density);
        List<SelectLine> one = all.stream().filter(line -> line.cover >= ALL).max(merit).stream()
                .toList();
        List<SelectLine> several = sharing(all);
        if (frameCount(several) > frameCount(one)) {
            return several;
        }
        // A display's data/command line covers a part too, but most of the traffic comes while that is high.
        return one.isEmpty()
                ? all.stream().filter(line -> line.active == Level.LOW && line.cover >= 0.5).max(merit).stream()
                        .toList()
                : one;
    }

    private static boolean changesBetweenBursts(ClockLine clock, Track track) {
        int seen = 0;
        int inside = 0;
        for (int i = 0; i < track.size() && seen < ENOUGH_EDGES; i++) {
            if (track.isEdge(i) && clock.track().isKnownAt(track.time(i))) {
                seen++;
                inside += clock.isRunningAt(track.time(i)) ? 1 : 0;
            }
        }
        return seen > 0 && 10 * inside <= seen;
    }

    private static Optional<SelectLine> of(ClockLine clock, Track track, Level active) {
        List<ClockLine.Stretch> frames = new ArrayList<>();
        int empty = 0;
        long inside = 0;
        long outside = outside(clock, track, active).stream()
                .mapToLong(ClockLine.Stretch::edges)
                .sum();
        for (int i = 0; i < track.size() - 1; i++) {
            if (track.level(i) == active) {
                for (ClockLine.Stretch part :
                        clock.between(track.time(i), track.time(i + 1), track.isEdge(i), track.isEdge(i + 1))) {
                    inside += part.edges();
                    if (part.edges() > 1) {
                        frames.add(part);
                    } else if (part.isWhole()) {
                        empty++;
                    }
                }
            }
        }
        SelectLine line = new SelectLine(track, active, frames, (double) inside / (double) (inside + outside));
        return frames.size() >= 2 * empty && line.framesTheClock(clock.track()) ? Optional.of(line) : Optional.empty();
    }

    /** A reset or an enable is active over all the traffic too, but it does not change with it. */
    private boolean framesTheClock(Track clock) {
        long ends = 0;
        long closeEnds = 0;
        for (ClockLine.Stretch frame : frames) {
            long first = clock.time(frame.first());
            long last = clock.time(frame.last() - 1);
            long near = 100 * Math.max(clock.width(frame.first()), Nanos.micros(1));
            ends += (frame.isOpened() ? 1 : 0) + (frame.isClosed() ? 1 : 0);
            closeEnds += frame.isOpened() && first - frame.from() < near ? 1 : 0;
            closeEnds += frame.isClosed() && frame.to() - last < near ? 1 : 0;
        }
        return ends > 2 || (ends > 0 && closeEnds == ends && (ends == 2 || active == Level.LOW));
    }

    /** Selects that take turns, and between them frame nearly all of the clock. */
    private static List<SelectLine> sharing(List<SelectLine> all) {
        List<SelectLine> chosen = new ArrayList<>();
        all.stream()
                .filter(line -> line.cover < 1)
                .sorted(Comparator.comparing(SelectLine::active).thenComparingDouble(line -> -line.density()))
                .forEach(line -> {
                    if (chosen.stream().noneMatch(line::collidesWith)) {
                        chosen.add(line);
                    }
                });
        return chosen.size() > 1
                        && chosen.stream().mapToDouble(SelectLine::cover).sum() >= 0.9
                ? chosen
                : List.of();
    }

    private boolean collidesWith(SelectLine other) {
        BitSet shared = clockEdges();
        shared.and(other.clockEdges());
        return track.equals(other.track)
                || 10 * shared.cardinality() > clockEdges().cardinality();
    }

    private BitSet clockEdges() {
        BitSet edges = new BitSet();
        frames.forEach(frame -> edges.set(frame.first(), frame.last()));
        return edges;
    }

    /** Clock edges for each nanosecond that it is active. */
    private double density() {
        return frames.stream().mapToDouble(ClockLine.Stretch::edges).sum()
                / frames.stream()
                        .mapToDouble(frame -> frame.to() - frame.from())
                        .sum();
    }

    private static int frameCount(List<SelectLine> lines) {
        return lines.stream().mapToInt(line -> line.frames.size()).sum();
    }

    /** The clock's edges while a select is idle. A pin that is released between frames has one or two, which are none. */
    static List<ClockLine.Stretch> outside(ClockLine clock, Track track, Level active) {
        return IntStream.range(0, track.size())
                .filter(i -> track.level(i).isKnown() && track.level(i) != active)
                .mapToObj(i -> clock.between(track.time(i) + 1, track.time(i + 1) - 1, true, true))
                .flatMap(List::stream)
                .filter(part -> part.edges() > 2)
                .toList();
    }

    boolean coversAll() {
        return cover >= ALL;
    }
}
