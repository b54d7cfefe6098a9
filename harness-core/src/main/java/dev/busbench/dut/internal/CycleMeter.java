package dev.busbench.dut.internal;

import dev.busbench.bench.NotWiredException;
import dev.busbench.dut.PinFigure;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Measures a figure of each cycle or pulse in a window. The stretches that the window cuts count too, if what is seen of
 * them is already too long: otherwise a board that blinks twice and hangs would pass.
 */
final class CycleMeter {
    private static final double SECOND = 1e9;
    private static final Cycles.Listener NOBODY = new Cycles.Listener() {};

    /** A signal that has missed this many cycles has stopped. */
    private static final int STOPPED = 3;

    private final String name;
    private final PinFigure figure;
    private final Limits limits;
    private Level steadyAt = Level.UNKNOWN;

    /** A stretch whose start or end is outside the window. */
    private record Open(long start, long length, Level level) {}

    CycleMeter(String name, PinFigure figure, Limits limits) {
        this.name = name;
        this.figure = figure;
        this.limits = limits;
    }

    /** Measures from {@code from} to {@code to}, on a board that has run since {@code started}. */
    Distribution measure(Trace trace, String line, long started, long from, long to) {
        int channel = trace.channels().stream().map(Channel::name).toList().indexOf(line);
        if (channel < 0 || trace.channels().get(channel).isRebuilt()) {
            throw new NotWiredException("the edges of " + line + " are not recorded on this bench");
        }
        long end = Math.min(to, trace.end());
        Trace window = Trace.window(trace, Math.min(from, end), end);
        Cycles cycles = Cycles.of(window, channel, NOBODY);
        if (!cycles.isKnown() || end - from < (to - from) * 0.9) {
            throw new InconclusiveException(name + ": the recording of " + line + " has a gap");
        }
        Tally tally =
                new Tally(name, limits, resolution(trace.channels().get(channel).resolution(), cycles));
        Cycles.of(window, channel, adding(tally));
        boolean hadBegun = started < from
                && Cycles.of(Trace.window(trace, started, from), channel, NOBODY)
                                .longestPeriod()
                        > 0;
        for (Open open : opens(cycles, from, end, hadBegun)) {
            valueOf(open, cycles).ifPresent(value -> tally.add(open.start(), value));
        }
        Distribution found = tally.distribution();
        if (found.count() == 0 && (cycles.firstEdge() != Cycles.NONE || isTooShort(end - from))) {
            throw new InconclusiveException(name + ": " + line + " had no whole "
                    + (isPulse() ? "pulse" : "cycle") + " in " + Nanos.format((double) (end - from))
                    + "; measure over a longer time");
        }
        if (found.verdict() == Verdict.PASS && hasStoppedUnjudged(cycles, end)) {
            throw new InconclusiveException(name + ": " + line + " was within its limits, but stopped at "
                    + Nanos.instant(cycles.lastEdge()) + "; if it should, measure over a shorter time");
        }
        steadyAt = cycles.firstEdge() == Cycles.NONE ? cycles.lastLevel() : Level.UNKNOWN;
        return found;
    }

    private boolean hasStoppedUnjudged(Cycles cycles, long end) {
        boolean mayStop = figure == PinFigure.FREQUENCY && limits.min() == 0;
        return cycles.longestPeriod() > 0
                && end - cycles.lastEdge() > STOPPED * cycles.longestPeriod()
                && !mayStop
                && !boundsPeriod();
    }

    /** The level of the line that was measured, if it had no edge. */
    Optional<Level> steadyAt() {
        return Optional.of(steadyAt).filter(Level::isKnown);
    }

    /** A steady line fails a period only if it stayed so for longer than a period may be. */
    private boolean isTooShort(long window) {
        return !limits.isBounded() || (isPulse() ? (double) window < limits.min() : Double.isFinite(longestPeriod()));
    }

    private boolean boundsPeriod() {
        return (figure == PinFigure.PERIOD || figure == PinFigure.FREQUENCY) && Double.isFinite(longestPeriod());
    }

    private double longestPeriod() {
        return figure == PinFigure.FREQUENCY ? SECOND / Math.max(0, limits.min()) : limits.max();
    }

    private boolean isPulse() {
        return figure == PinFigure.HIGH_TIME || figure == PinFigure.LOW_TIME;
    }

    private Level pulseLevel() {
        return Level.of(figure == PinFigure.HIGH_TIME);
    }

    private double resolution(long nanos, Cycles cycles) {
        double period = (double) cycles.shortestPeriod();
        if (figure == PinFigure.FREQUENCY || figure == PinFigure.DUTY) {
            return cycles.longestPeriod() == 0
                    ? 0
                    : (double) nanos / period * (figure == PinFigure.DUTY ? 100 : SECOND / period);
        }
        return (double) nanos;
    }

    private Cycles.Listener adding(Tally tally) {
        return new Cycles.Listener() {
            @Override
            public void cycle(long start, long high, long period) {
                switch (figure) {
                    case PERIOD -> tally.add(start, (double) period);
                    case FREQUENCY -> tally.add(start, SECOND / (double) period);
                    case DUTY -> tally.add(start, 100.0 * (double) high / (double) period);
                    default -> {}
                }
            }

            @Override
            public void pulse(long start, Level level, long width) {
                if (isPulse() && level == pulseLevel()) {
                    tally.add(start, (double) width);
                }
            }
        };
    }

    /** A signal that had not begun before the window may begin in its first half. */
    private List<Open> opens(Cycles cycles, long from, long to, boolean hadBegun) {
        boolean isByRises = figure == PinFigure.PERIOD || figure == PinFigure.FREQUENCY;
        long first = isByRises ? cycles.firstRise() : cycles.firstEdge();
        long last = isByRises ? cycles.lastRise() : cycles.lastEdge();
        if (first == Cycles.NONE) {
            return List.of(new Open(from, to - from, cycles.lastLevel()));
        }
        Open tail = new Open(last, to - last, cycles.lastLevel());
        boolean isLate = hadBegun || (!isPulse() && first - from > (to - from) / 2);
        return isLate ? List.of(new Open(from, first - from, cycles.firstLevel()), tail) : List.of(tail);
    }

    private OptionalDouble valueOf(Open open, Cycles cycles) {
        double length = (double) open.length();
        boolean isSteady = cycles.firstEdge() == Cycles.NONE;
        return switch (figure) {
            case PERIOD -> when(length > longestPeriod(), length);
            case FREQUENCY ->
                when(length > longestPeriod() || (isSteady && limits.min() <= 0), isSteady ? 0 : SECOND / length);
            case DUTY ->
                when(
                        isSteady || (cycles.longestPeriod() > 0 && open.length() > 2 * cycles.longestPeriod()),
                        open.level() == Level.HIGH ? 100 : 0);
            case HIGH_TIME, LOW_TIME -> when(open.level() == pulseLevel() && length > limits.max(), length);
        };
    }

    private static OptionalDouble when(boolean counts, double value) {
        return counts ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
