package dev.busbench.profiles.declared.internal.can;

import dev.busbench.input.Settings;
import dev.busbench.profiles.declared.internal.dbc.DbcMessage;
import dev.busbench.profiles.declared.internal.monitor.RecurrenceChecks;
import dev.busbench.profiles.standard.internal.Datasheet;
import dev.busbench.profiles.standard.internal.can.CanWire;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.timing.Limits;
import dev.busbench.trace.Nanos;
import java.util.LinkedHashMap;
import java.util.Map;

/** Judges when the cyclic messages come. */
final class CycleChecks {
    private static final long NEVER = Long.MIN_VALUE;
    /** A frame that starts within so many bits of the end of another may have waited for it. */
    private static final int BACK_TO_BACK = 5;

    private final RecurrenceChecks recurrence;
    private final Judging judging;
    private final Map<DbcMessage.Id, Track> tracks = new LinkedHashMap<>();
    private final double backToBack;
    /** From when each message is due within its period. */
    private long since = NEVER;

    private long busyFrom;
    private long busyUntil = NEVER;

    private static final class Track {
        final Rule rule;
        final String name;
        final Limits limits;
        long last = NEVER;
        /** How long the last one may have waited for the bus. */
        long waited;

        boolean isJudged;

        Track(Network.Cycle cycle, Settings settings) {
            rule = cycle.rule();
            name = cycle.message().name();
            limits = cycle.limits().in(settings);
        }
    }

    CycleChecks(RecurrenceChecks recurrence, Network network) {
        this.recurrence = recurrence;
        judging = recurrence.judging();
        network.cycles().forEach(cycle -> tracks.put(cycle.message().id(), new Track(cycle, judging.settings())));
        backToBack = BACK_TO_BACK * CanWire.nominalBitTime(judging.settings());
    }

    /** The bus carried something. A capture may open with the power-up, so the nodes have their time to start from there. */
    void busy(long start, long end) {
        if (busyUntil == NEVER || (double) (start - busyUntil) > backToBack) {
            busyFrom = start;
        }
        busyUntil = Math.max(busyUntil, end);
        if (since == NEVER) {
            since = start + judging.settings().get(Datasheet.BOOT);
        }
    }

    /** Any message may just have been lost. */
    void lose() {
        restart(Math.max(since, busyUntil));
    }

    /** What came before says nothing of the next messages, which are due from this time on. */
    void restart(long time) {
        since = time;
        tracks.values().forEach(track -> track.last = NEVER);
    }

    void came(DbcMessage.Id id, long at) {
        Track track = tracks.get(id);
        if (track == null) {
            return;
        }
        long waited = at - busyFrom;
        if (track.last == NEVER) {
            if (at - waited > since) {
                track.isJudged |= recurrence.overdue(
                        track.rule, track.name, track.limits, since, at - waited, "first came after");
            }
        } else {
            period(track, at, waited);
        }
        track.last = at;
        track.waited = waited;
    }

    private void period(Track track, long at, long waited) {
        long period = at - track.last;
        track.isJudged = true;
        boolean mayHaveWaited = (double) (period - waited) <= track.limits.max()
                && (double) (period + track.waited) >= track.limits.min();
        if (track.limits.margin((double) period) < 0 && mayHaveWaited) {
            CoverageLog.of(judging)
                    .leftOut(
                            at,
                            recurrence.line(),
                            () -> track.name + " came " + Nanos.format((double) period)
                                    + " after the last one, and its period must be " + track.limits
                                    + "; other frames held the bus, so its sender may have been in time. Allow for that in cycle-tolerance");
        } else {
            recurrence.period(track.rule, track.name, track.limits, at, period);
        }
    }

    /** The board is switched off or reset. The last frame may not have been read yet, so each message gets one more period. */
    void stop(long time) {
        for (Track track : tracks.values()) {
            if (track.last != NEVER && (double) (time - track.last) > 2 * track.limits.max()) {
                recurrence.missing(track.rule, track.name, track.limits, track.last, time, true);
            }
        }
    }

    /** Reports the messages that are overdue or were not seen for long enough, and tells whether there are any. */
    boolean end(long time) {
        if (since == NEVER || since == Long.MAX_VALUE) {
            return false;
        }
        boolean isReported = false;
        // A message may still be waiting for a bus that is busy to the end.
        long free = busyUntil != NEVER && (double) (time - busyUntil) <= backToBack ? busyFrom : time;
        for (Track track : tracks.values()) {
            boolean hasCome = track.last != NEVER;
            long from = hasCome ? track.last : since;
            if (recurrence.missing(
                    track.rule,
                    track.name,
                    track.limits,
                    from,
                    (double) (time - from) > 2 * track.limits.max() ? time : free,
                    hasCome)) {
                isReported = true;
            } else if (!track.isJudged && needsEvidence(track.limits)) {
                isReported = true;
                recurrence.tooShort(track.name, track.limits, time);
            }
        }
        return isReported;
    }

    /** On a bench a test may be short, as it is the one that listens for {@code watch} that proves the periods. */
    private boolean needsEvidence(Limits limits) {
        return Double.isFinite(limits.max())
                && (!judging.isLive() || (double) judging.settings().get(Datasheet.WATCH) < 2 * limits.max());
    }
}
