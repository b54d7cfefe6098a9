package dev.busbench.rule;

import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the noise in a master's start-up. A master starts its work when it is ready, which may be early in that time, so
 * its work must be told from its noise. At most one run of bursts is noise, and all else is judged.
 */
final class MasterNoise {
    /** Changes that are closer than this belong to one burst. */
    private static final long PAUSE = Nanos.millis(1);

    /** More bursts than this with no valid transaction are a faulty master at work. */
    private static final int MOST_BURSTS = 100;

    /** Enough to see what comes of a burst. */
    private static final long LOOK_AHEAD = Nanos.seconds(1);

    /** A request from just before a reset, and its reply, can be seen this long after it. */
    private static final long RESET_LAG = Nanos.millis(50);

    private final Trace trace;
    private final long until;
    private final Function<Trace, Trial> judge;

    /** The last change of each burst in the start-up, by its first. */
    private final NavigableMap<Long, Long> bursts = new TreeMap<>();

    /**
     * A part of the trace, judged whole.
     *
     * @param checkedFrames the end of each frame whose checksum holds, by its start
     */
    record Trial(Judgement judgement, NavigableMap<Long, Long> checkedFrames) {
        long firstFlaw() {
            return Stream.concat(
                            judgement.rules().stream().flatMap(rule -> rule.first().stream()),
                            judgement.coverage().omissions().stream()
                                    .filter(omission -> omission.kind() == Omission.Kind.LEFT_OUT)
                                    .map(Omission::first))
                    .mapToLong(Violation::at)
                    .min()
                    .orElse(Long.MAX_VALUE);
        }

        boolean isValid() {
            return judgement.transactions() > 0
                    && firstFlaw() == Long.MAX_VALUE
                    && !judgement.with(Verdict.PASS).isEmpty();
        }

        boolean hasCheckedFrame(long from, long to) {
            Map.Entry<Long, Long> last = checkedFrames.floorEntry(to);
            return last != null && last.getValue() > from;
        }
    }

    /** The start-up ends at {@code until}. */
    MasterNoise(Trace trace, long until, Function<Trace, Trial> judge) {
        this.trace = trace;
        this.until = until;
        this.judge = judge;
    }

    /** Takes the start-up's changes, in order. */
    void changed(long time) {
        Map.Entry<Long, Long> last = bursts.lastEntry();
        bursts.put(last != null && time - last.getValue() < PAUSE ? last.getKey() : time, time);
    }

    /** The noise, in a start-up that began at {@code start}. */
    Optional<StartUpSpan> find(long start) {
        long from = start;
        long to = start;
        int skipped = 0;
        for (Long next = bursts.higherKey(to); next != null; next = bursts.higherKey(to), skipped++) {
            if (skipped == MOST_BURSTS) {
                return Optional.empty();
            }
            // The first trial takes in the whole start-up, as the board's earlier life may fill much of it.
            Trial trial = trial(to, (skipped == 0 ? until : next) + LOOK_AHEAD);
            long flaw = trial.firstFlaw();
            Map.Entry<Long, Long> burst = Objects.requireNonNull(bursts.floorEntry(Math.max(flaw, next)));
            if (flaw >= until || trial.hasCheckedFrame(burst.getKey(), burst.getValue())) {
                break;
            }
            if (trial.hasCheckedFrame(to, burst.getKey())
                    || trial(to, burst.getKey() - 1).isValid()) {

                if (skipped > 0 || !workedOnlyBeforeReset(trial, start, burst.getKey())) {
                    break;
                }
                from = burst.getKey() - 1;
            }
            to = burst.getValue();
        }
        return to == start || wasAllItsWork(start, to) ? Optional.empty() : Optional.of(new StartUpSpan(from, to));
    }

    /** A flaw that follows valid work is work gone wrong, unless the board was reset between them. */
    private boolean workedOnlyBeforeReset(Trial trial, long start, long burst) {
        long reset = trace.notes().stream()
                .filter(note -> note.note() instanceof ResetDone && note.time() >= start && note.time() <= until)
                .mapToLong(Trace.TimedNote::time)
                .max()
                .orElse(start);
        Long lastWork = trial.checkedFrames().lowerKey(burst);
        return lastWork != null && lastWork <= reset + RESET_LAG;
    }

    /** A test can end within the start-up. A master whose every transaction was wrong must not pass that one. */
    private boolean wasAllItsWork(long start, long to) {
        return trial(to, trace.end()).judgement().transactions() == 0
                && trial(start, trace.end()).judgement().transactions() > 0;
    }

    private Trial trial(long from, long to) {
        return judge.apply(Trace.window(trace, from, Math.min(to, trace.end())));
    }
}
