package dev.busbench.profiles.standard.internal.can;

import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;

/** The share of time in which a CAN bus carries frames, in a window that slides by a hundredth of its length. */
final class BusLoad {
    static final long WINDOW = 100_000_000;
    private static final int STEPS = 100;
    private static final long STEP = WINDOW / STEPS;
    private static final String LINE = CanSheet.CAN.name();

    private final Judging judging;
    private final Gauge load;
    /** The busy time in each of the window's steps, as a ring. */
    private final long[] steps = new long[STEPS];

    private long origin;
    private long step;
    private long busy;
    private long busyUntil;

    BusLoad(Judging judging) {
        this.judging = judging;
        load = new Gauge(CanSheet.BUS_LOAD, judging, 0);
    }

    void start(long time) {
        origin = time;
        busyUntil = time;
    }

    void busy(long start, long end) {
        long at = Math.max(start, busyUntil);
        while (end >= stepEnd()) {
            count(stepEnd() - at);
            at = Math.max(at, stepEnd());
            if (step >= STEPS - 1) {
                report();
            }
            // Windows with nothing in them are all alike.
            step = busy == 0 && step >= STEPS ? Math.max(step + 1, (at - origin) / STEP) : step + 1;
            busy -= steps[(int) (step % STEPS)];
            steps[(int) (step % STEPS)] = 0;
        }
        count(end - at);
        busyUntil = Math.max(busyUntil, end);
    }

    /** A capture that is shorter than a window may show a burst, and not the load. */
    void end(long time) {
        busy(time, time);
        double share = 100.0 * (double) busy / (double) Math.max(1, busyUntil - origin);
        if (step >= STEPS || percent() > load.limits().max()) {
            report();
        } else if (share <= load.limits().max()) {
            load.add(origin, LINE, share, 0);
        } else {
            CoverageLog.of(judging)
                    .leftOut(
                            origin,
                            LINE,
                            () -> "the bus load is " + Math.round(share)
                                    + " %, but the capture is shorter than the 100 ms that it is judged over");
        }
    }

    private long stepEnd() {
        return origin + (step + 1) * STEP;
    }

    private void count(long nanos) {
        busy += Math.max(0, nanos);
        steps[(int) (step % STEPS)] += Math.max(0, nanos);
    }

    private double percent() {
        return 100.0 * (double) busy / WINDOW;
    }

    private void report() {
        load.add(Math.max(origin, stepEnd() - WINDOW), LINE, percent(), 0);
    }
}
