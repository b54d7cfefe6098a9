package dev.busbench.rule;

import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The changes of a live trace that a board made as it started, and that no monitor sees: those after {@code from}, up to
 * and with {@code to}. The next monitor starts at {@code to}, so it sees the silence before the first frame.
 */
record StartUpSpan(long from, long to) {
    /** Changes that are closer than this belong to one burst. */
    private static final long PAUSE = Nanos.millis(1);

    /** More bursts than this with no valid transaction are a faulty master at work, and no noise. */
    private static final int MOST_BURSTS = 100;

    /** Enough to see what comes of a burst. */
    private static final long LOOK_AHEAD = Nanos.seconds(1);

    /**
     * The spans of a trace, in order.
     *
     * @param plain judges a trace whole
     */
    static List<StartUpSpan> of(Trace trace, Side dut, Function<Trace, Judgement> plain) {
        List<StartUpSpan> spans = new ArrayList<>();
        List<Trace.TimedNote> notes = trace.notes().stream()
                .filter(note -> note.note() instanceof StartUp)
                .toList();
        for (int i = 0; i < notes.size(); i++) {
            if (notes.get(i).note().equals(new StartUp(true))) {
                // The bench's first start-up also takes in what came before the power was switched on.
                long from = i == 0 && notes.get(0).equals(trace.notes().get(0))
                        ? trace.start()
                        : notes.get(i).time();
                long until = i + 1 < notes.size() ? notes.get(i + 1).time() : trace.end();
                long[] changes = changes(trace, from, until);
                long to = dut == Side.MASTER
                        ? endOfNoise(trace, from, until, changes, plain)
                        : changes.length == 0 ? from : changes[changes.length - 1];
                if (to > from) {
                    spans.add(new StartUpSpan(from, to));
                }
            }
        }
        return spans;
    }

    private static long[] changes(Trace trace, long after, long before) {
        LongStream.Builder times = LongStream.builder();
        trace.stream((time, channel, level) -> {
            if (time > after && time < before) {
                times.add(time);
            }
        });
        return times.build().toArray();
    }

    /**
     * A master starts its work when it is ready, which may be early in its start-up. So only the bursts before its first
     * valid transaction are left out, and all from there on is judged.
     */
    private static long endOfNoise(
            Trace trace, long from, long until, long[] changes, Function<Trace, Judgement> plain) {
        long to = from;
        int next = 0;
        for (int bursts = 0; next < changes.length; bursts++) {
            if (bursts == MOST_BURSTS) {
                return from;
            }
            long flaw =
                    firstFlaw(plain.apply(Trace.window(trace, to, Math.min(trace.end(), changes[next] + LOOK_AHEAD))));
            if (flaw >= until
                    || isValid(plain.apply(Trace.window(trace, to, Math.max(to, burstStart(changes, flaw) - 1))))) {
                break;
            }
            do {
                to = changes[next++];
            } while (next < changes.length && changes[next] - to < PAUSE);
        }
        // A test can end within the start-up. A master whose every transaction was wrong must not pass that one.
        boolean wasAllItsWork = to > from
                && plain.apply(Trace.window(trace, to, trace.end())).transactions() == 0
                && plain.apply(Trace.window(trace, from, trace.end())).transactions() > 1;
        return wasAllItsWork ? from : to;
    }

    /** The first change of the last burst that began by a time. */
    private static long burstStart(long[] changes, long time) {
        long start = changes[0];
        for (int i = 1; i < changes.length && changes[i] <= time; i++) {
            start = changes[i] - changes[i - 1] < PAUSE ? start : changes[i];
        }
        return start;
    }

    private static boolean isValid(Judgement judgement) {
        return judgement.transactions() > 0 && firstFlaw(judgement) == Long.MAX_VALUE;
    }

    private static long firstFlaw(Judgement judgement) {
        return Stream.concat(
                        judgement.rules().stream().flatMap(rule -> rule.first().stream()),
                        judgement.coverage().omissions().stream()
                                .filter(omission -> omission.kind() == Omission.Kind.LEFT_OUT)
                                .map(Omission::first))
                .mapToLong(Violation::at)
                .min()
                .orElse(Long.MAX_VALUE);
    }
}
