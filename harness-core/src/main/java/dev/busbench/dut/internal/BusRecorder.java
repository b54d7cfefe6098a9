package dev.busbench.dut.internal;

import dev.busbench.profile.internal.BusWiring;
import dev.busbench.rule.StartUp;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Records one bus's share of a board's trace. */
final class BusRecorder implements EdgeSink {
    private final String bus;
    private final int[] numbers;
    private final Deque<Trace.TimedNote> startUps;
    private final TraceRecorder recorder;

    /**
     * @param numbers for each of the board's channels, its number among {@code channels}, or -1
     * @param startUps in order; they take the place of the bench's own, which know of no bus
     */
    BusRecorder(String bus, List<Channel> channels, int[] numbers, List<Trace.TimedNote> startUps) {
        this.bus = bus;
        this.numbers = numbers.clone();
        this.startUps = new ArrayDeque<>(startUps);
        this.recorder = new TraceRecorder(channels);
    }

    Trace trace() {
        return recorder.trace();
    }

    @Override
    public void change(long time, int channel, Level level) {
        if (numbers[channel] >= 0) {
            advanceTo(time);
            recorder.change(time, numbers[channel], level);
        }
    }

    @Override
    public void note(long time, Note note) {
        advanceTo(time);
        if (note instanceof BusWiring.BusNote own) {
            if (own.bus().equals(bus)) {
                recorder.note(time, own.note());
            }
        } else if (!(note instanceof StartUp)) {
            recorder.note(time, note);
        }
    }

    @Override
    public void end(long time) {
        advanceTo(time);
        recorder.end(time);
    }

    private void advanceTo(long time) {
        while (!startUps.isEmpty() && startUps.element().time() <= time) {
            Trace.TimedNote next = startUps.remove();
            recorder.note(next.time(), next.note());
        }
    }
}
