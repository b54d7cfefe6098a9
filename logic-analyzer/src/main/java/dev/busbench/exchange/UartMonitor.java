package dev.busbench.exchange;

import dev.busbench.decode.UartFormat;
import dev.busbench.receive.LineReceiver;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * The monitor of a protocol on two UART lines whose frames end at a pause. The protocol's first line must be the master's,
 * and its second the slaves'; other lines are passed over. It reads each with a {@link UartReceiver}, and gives the frames
 * to an {@link ExchangeTracker} in the order of their starts.
 *
 * <p>It judges neither the bit rate nor what a frame holds: the dialect gets damaged frames too, and must fail them. A frame
 * that the capture's start or end may have cut is counted as cut, unless the dialect finds it {@linkplain Dialect#isChecked
 * checked}. So a test must let the pause after its last frame pass. No cut excuses a frame that is too long, and the end excuses
 * none with a damaged character. A frame that goes on and on is handed on in pieces of 4096 characters.
 */
public final class UartMonitor implements EdgeSink {
    private static final int MOST_HELD = 4096;

    private final Judging judging;
    private final Dialect<UartFrame> dialect;
    private final ExchangeTracker<UartFrame> tracker;
    private final long gap;
    private final int longest;
    private final long characterTime;
    private final List<Reader> readers;
    private final Queue<Ended> ended = new PriorityQueue<>(
            Comparator.<Ended>comparingLong(one -> one.frame().start()).thenComparing(Ended::sender));
    private long opened;
    private boolean hasBegun;

    private record Ended(UartFrame frame, Side sender, boolean mayLackStart) {}

    /**
     * A monitor for one stretch of a capture.
     *
     * @param gap the silence that ends a frame, in nanoseconds; above zero
     * @param longest how many characters a frame may have, from 1 to 4096; one with more is not sound
     */
    public UartMonitor(
            Judging judging, UartFormat format, long gap, int longest, Dialect<UartFrame> dialect, ReplyRules rules) {
        if (gap <= 0 || longest < 1 || longest > MOST_HELD) {
            throw new IllegalArgumentException(
                    "the gap must be above zero, and the longest frame from 1 to " + MOST_HELD);
        }
        this.judging = judging;
        this.dialect = dialect;
        this.gap = gap;
        this.longest = longest;
        characterTime = format.characterTime();
        tracker = new ExchangeTracker<>(judging, dialect, rules);
        // Edges that were rebuilt from a port's bytes are exact within a character.
        long resolution = judging.hasRealEdges() ? judging.resolution(rules.line()) : 0;
        readers = List.of(new Reader(Side.MASTER, format, resolution), new Reader(Side.SLAVES, format, resolution));
    }

    @Override
    public void change(long time, int channel, Level level) {
        if (!hasBegun) {
            hasBegun = true;
            opened = time;
            tracker.begin(time);
        }
        handOn(advanceTo(time));
        if (channel < readers.size()) {
            readers.get(channel).receiver.change(time, level);
        }
    }

    @Override
    public void end(long time) {
        advanceTo(time);
        long readUntil = time;
        for (Reader reader : readers) {
            boolean isIdle = reader.receiver.busySince() == LineReceiver.NEVER;
            if (!reader.bytes.isEmpty() && (!reader.isSound || (isIdle && dialect.isChecked(reader.frame())))) {
                reader.close();
            }
            readUntil = Math.min(readUntil, reader.openSince());
        }
        handOn(LineReceiver.NEVER);
        tracker.end(readUntil, time);
    }

    /** Returns the start of the first frame that is still open. */
    private long advanceTo(long time) {
        long open = LineReceiver.NEVER;
        for (Reader reader : readers) {
            reader.receiver.advanceTo(time);
            // A line that is stuck must not hold the other's frames back.
            reader.receiver.splitBreak(time);
            reader.quietUntil(Math.min(time, reader.receiver.busySince()));
            open = Math.min(open, reader.openSince());
        }
        return open;
    }

    private void handOn(long before) {
        while (!ended.isEmpty() && ended.element().frame().start() < before) {
            Ended next = ended.remove();
            UartFrame frame = next.frame();
            if (next.mayLackStart() && !dialect.isChecked(frame)) {
                int size = frame.bytes().size();
                // More than a frame is no frame's tail, so it counts as more than the tracker lets a cut leave.
                tracker.passedOver(frame.start(), frame.end(), size > longest ? size + longest : size, longest);
            } else {
                tracker.add(frame, next.sender());
            }
        }
    }

    /** Gathers one line's characters. */
    private final class Reader implements UartReceiver.Listener {
        private final Side sender;
        private final UartReceiver receiver;
        private final List<Integer> bytes = new ArrayList<>();
        private long start;
        private long end;
        private boolean isSound = true;
        private boolean mayLackStart;

        Reader(Side sender, UartFormat format, long resolution) {
            this.sender = sender;
            receiver = new UartReceiver(format, resolution, this);
        }

        @Override
        public void character(UartCharacter character) {
            Set<UartCharacter.Flaw> flaws = character.errors();
            quietUntil(character.start());
            if (bytes.size() == MOST_HELD) {
                isSound = false;
                close();
                isSound = false;
            }
            if (bytes.isEmpty()) {
                start = character.start();
                // A live bench records from before the first frame, so only a gap cuts one there.
                mayLackStart = start - opened < gap + characterTime
                        && (!judging.isLive() || flaws.contains(UartCharacter.Flaw.UNSYNCED));
            }
            bytes.add(character.value());
            end = character.end();
            isSound &= bytes.size() <= longest
                    && !flaws.contains(UartCharacter.Flaw.FRAMING)
                    && !flaws.contains(UartCharacter.Flaw.PARITY);
        }

        @Override
        public void lineBreak(long from, long to) {
            character(new UartCharacter(from, to, 0, Set.of(UartCharacter.Flaw.FRAMING), 0, 0));
        }

        void quietUntil(long time) {
            if (!bytes.isEmpty() && time - end >= gap) {
                close();
            }
        }

        long openSince() {
            return bytes.isEmpty() ? receiver.busySince() : start;
        }

        UartFrame frame() {
            return new UartFrame(start, end, bytes, isSound);
        }

        void close() {
            ended.add(new Ended(frame(), sender, mayLackStart));
            bytes.clear();
            isSound = true;
        }
    }
}
