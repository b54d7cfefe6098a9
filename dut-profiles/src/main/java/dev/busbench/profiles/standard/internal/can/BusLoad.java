package dev.busbench.profiles.standard.internal.can;

import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.rule.Judging;

/** The share of each window of time in which a CAN bus carries frames. */
final class BusLoad {
    static final long WINDOW = 100_000_000;

    private final Gauge load;
    private long from;
    private long busy;
    private long busyUntil;
    private boolean hasWindow;

    BusLoad(Judging judging) {
        load = new Gauge(CanSheet.BUS_LOAD, judging, 0);
    }

    void start(long time) {
        from = time;
        busyUntil = time;
    }

    void busy(long start, long end) {
        long at = Math.max(start, busyUntil);
        while (end >= from + WINDOW) {
            busy += Math.max(0, from + WINDOW - at);
            report(WINDOW);
            at = Math.max(at, from);
        }
        busy += Math.max(0, end - at);
        busyUntil = Math.max(busyUntil, end);
    }

    /** A last, shorter window counts only if it is the only one. */
    void end(long time) {
        busy(time, time);
        if (!hasWindow && time > from) {
            report(Math.max(time, busyUntil) - from);
        }
    }

    private void report(long length) {
        load.add(from, CanSheet.CAN.name(), 100.0 * (double) busy / (double) length, 0);
        from += length;
        busy = 0;
        hasWindow = true;
    }
}
