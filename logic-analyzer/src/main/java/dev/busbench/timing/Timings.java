package dev.busbench.timing;

import dev.busbench.input.Names;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Level;
import dev.busbench.trace.Signal;

/** Timing measurements on signals. Only spans between real edges count: none reaches over a gap or an end of the trace. */
public final class Timings {
    private Timings() {}

    /** From each rising edge to the next. */
    public static Distribution period(Signal line, Limits limits) {
        Tally tally = tally(name(line) + " period", limits, line, line);
        for (int i = 0; i < line.size(); i++) {
            if (startsCycle(line, i)) {
                tally.add(line.time(i), line.time(i + 2) - line.time(i));
            }
        }
        return tally.distribution();
    }

    /** The length of each pulse at {@code level}. */
    public static Distribution pulseWidth(Signal line, Level level, Limits limits) {
        Tally tally = tally(name(line) + " " + Names.of(level) + " time", limits, line, line);
        for (int i = 0; i < line.size(); i++) {
            if (line.level(i) == level && line.isEdge(i, Edge.EITHER) && line.isEdge(i + 1, Edge.EITHER)) {
                tally.add(line.time(i), line.time(i + 1) - line.time(i));
            }
        }
        return tally.distribution();
    }

    /** The high share of each period, in percent. */
    public static Distribution duty(Signal line, Limits limits) {
        requireUnit(limits, Unit.PERCENT);
        Distribution period = period(line, Limits.none(Unit.NANOSECONDS));
        double resolution = period.min() > 0 ? 100 * line.channel().resolution() / period.min() : 0;
        Tally tally = new Tally(name(line) + " duty", limits, resolution);
        for (int i = 0; i < line.size(); i++) {
            if (startsCycle(line, i) && line.time(i + 2) > line.time(i)) {
                tally.add(line.time(i), 100.0 * (line.time(i + 1) - line.time(i)) / (line.time(i + 2) - line.time(i)));
            }
        }
        return tally.distribution();
    }

    /** From an edge on one line to the first edge on another, if that comes before the first line's next such edge. */
    public static Distribution delay(Signal from, Edge cause, Signal to, Edge effect, Limits limits) {
        return delay(name(from) + " to " + name(to) + " delay", from, cause, to, effect, limits);
    }

    /** How long data has been steady at a clock edge, for each clock edge that the data changed before. */
    public static Distribution setup(Signal data, Signal clock, Edge sampling, Limits limits) {
        Tally tally = tally(name(data) + " setup", limits, data, clock);
        int measured = -1;
        for (int i = nextEdge(clock, sampling, 0); i < clock.size(); i = nextEdge(clock, sampling, i + 1)) {
            long sampled = clock.time(i);
            int change = data.changeAt(sampled);
            if (change != measured && data.isEdge(change, Edge.EITHER) && isKnown(clock, data.time(change), sampled)) {
                tally.add(sampled, sampled - data.time(change));
            }
            measured = change;
        }
        return tally.distribution();
    }

    /** How long data stays steady after a clock edge, for each clock edge that the data changes after. */
    public static Distribution hold(Signal data, Signal clock, Edge sampling, Limits limits) {
        return delay(name(data) + " hold", clock, sampling, data, Edge.EITHER, limits);
    }

    private static Distribution delay(String name, Signal from, Edge cause, Signal to, Edge effect, Limits limits) {
        Tally tally = tally(name, limits, from, to);
        int answer = nextEdge(to, effect, 0);
        for (int i = nextEdge(from, cause, 0); i < from.size(); ) {
            long caused = from.time(i);
            i = nextEdge(from, cause, i + 1);
            while (answer < to.size() && to.time(answer) < caused) {
                answer = nextEdge(to, effect, answer + 1);
            }
            if (answer == to.size()) {
                break;
            }
            long answered = to.time(answer);
            boolean follows = i == from.size() || answered < from.time(i);
            if (follows && isKnown(from, caused, answered) && isKnown(to, caused, answered)) {
                tally.add(caused, answered - caused);
            }
        }
        return tally.distribution();
    }

    /** The first such edge at or after a change, or else the line's size. */
    private static int nextEdge(Signal line, Edge edge, int change) {
        int next = change;
        while (next < line.size() && !line.isEdge(next, edge)) {
            next++;
        }
        return next;
    }

    private static boolean isKnown(Signal line, long from, long to) {
        for (int i = line.changeAt(from); i < line.size() && (i < 0 || line.time(i) <= to); i++) {
            if (i < 0 || !line.level(i).isKnown()) {
                return false;
            }
        }
        return true;
    }

    private static boolean startsCycle(Signal line, int change) {
        return line.isEdge(change, Edge.RISING)
                && line.isEdge(change + 1, Edge.FALLING)
                && line.isEdge(change + 2, Edge.RISING);
    }

    private static Tally tally(String name, Limits limits, Signal one, Signal other) {
        requireUnit(limits, Unit.NANOSECONDS);
        return new Tally(
                name,
                limits,
                Math.max(one.channel().resolution(), other.channel().resolution()));
    }

    private static void requireUnit(Limits limits, Unit unit) {
        if (!limits.unit().equals(unit)) {
            throw new IllegalArgumentException("the limits " + limits + " are not in " + unit.symbol());
        }
    }

    private static String name(Signal line) {
        return line.channel().name();
    }
}
