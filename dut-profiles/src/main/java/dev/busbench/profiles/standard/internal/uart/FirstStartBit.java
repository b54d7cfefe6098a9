package dev.busbench.profiles.standard.internal.uart;

import dev.busbench.decode.UartFormat;
import dev.busbench.receive.LineReceiver;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Passes a UART line on from its first true start bit. A capture that opens with no pause may open inside a character,
 * so its first edges are held back and read from each edge that could be that bit. A lawful line has no flaw in one of
 * those readings, and a flaw that is in all of them is real.
 */
final class FirstStartBit {
    private static final int MOST_HELD = 4096;
    /** What a flaw weighs beside edges that are off their places, which count in bits. */
    private static final double FLAW = 1;

    private static final double NOTICEABLE = 0.1;

    private record Change(long time, Level level) {}

    private final UartFormat format;
    private final long resolution;
    private final LineReceiver receiver;
    private final LongConsumer cut;
    private final Level idle;
    private final List<Change> held = new ArrayList<>();
    private boolean isFound;

    /** {@code cut} is told the time of a character that the capture shows only a part of. */
    FirstStartBit(UartFormat format, long resolution, LineReceiver receiver, LongConsumer cut) {
        this.format = format;
        this.resolution = resolution;
        this.receiver = receiver;
        this.cut = cut;
        idle = Level.of(!format.invert());
    }

    void change(long time, Level level) {
        if (!isFound && (!level.isKnown() || held.size() == MOST_HELD)) {
            release(time);
        }
        if (isFound) {
            receiver.change(time, level);
        } else {
            held.add(new Change(time, level));
        }
        isFound &= level.isKnown();
    }

    private void release(long until) {
        isFound = true;
        if (held.isEmpty()) {
            return;
        }
        long opened = held.get(0).time();
        boolean opensIdle = held.get(0).level() == idle;
        int first = opensIdle ? 1 : 2;
        int best = first;
        if (first < held.size()
                && (!opensIdle || held.get(first).time() - opened < format.offset(format.stopIndex() - 1))) {
            double least = Double.POSITIVE_INFINITY;
            for (int edge = first;
                    edge < held.size() + 2
                            && (edge == first || held.get(edge - 2).time() - opened < format.characterTime());
                    edge += 2) {
                double weight = weigh(edge, until);
                if (weight < least - NOTICEABLE) {
                    least = weight;
                    best = edge;
                }
            }
        }
        if (best > 1) {
            cut.accept(opened);
        }
        replay(best, receiver);
        held.clear();
    }

    private void replay(int from, LineReceiver to) {
        // A pause before it puts the receiver in step.
        long start = held.get(Math.min(from, held.size() - 1)).time();
        if (from < held.size() || held.get(held.size() - 1).level() == idle) {
            to.change(start - format.characterTime(), idle);
        }
        held.subList(Math.min(from, held.size()), held.size())
                .forEach(change -> to.change(change.time(), change.level()));
    }

    private double weigh(int from, long until) {
        Reading reading = new Reading();
        UartReceiver trial = new UartReceiver(format, resolution, reading);
        replay(from, trial);
        trial.end(until);
        return reading.flaws * FLAW + reading.offGrid;
    }

    private final class Reading implements UartReceiver.Listener {
        private int flaws;
        private double offGrid;
        private long earliestStart = Long.MIN_VALUE;

        @Override
        public void character(UartCharacter character) {
            flaws += character.errors().isEmpty() && character.start() >= earliestStart ? 0 : 1;
            earliestStart = character.end() - Math.round(CharacterChecks.STOP_SLACK * format.bitTime()) - resolution;
            offGrid = Math.max(offGrid, Math.abs((double) character.span() / format.bitTime() - character.spanBits()));
        }

        @Override
        public void lineBreak(long start, long end) {
            flaws++;
        }
    }
}
