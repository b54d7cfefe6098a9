package dev.busbench.bench;

import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Recorded wires that are high unless a pin pulls them low, on a clock that jumps from timer to timer. */
public final class PulledUpWires implements Wiring, Clock {
    private final NavigableMap<Long, Deque<Runnable>> timers = new TreeMap<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> names;
    private final List<Net> nets;
    private final TraceRecorder recorder;
    private long now;

    public PulledUpWires(String... lines) {
        names = List.of(lines);
        recorder = new TraceRecorder(names.stream().map(Channel::exact).toList());
        nets = IntStream.range(0, lines.length).mapToObj(Net::new).toList();
    }

    public Trace trace() {
        return recorder.traceUntil(now);
    }

    @Override
    public Clock clock() {
        return this;
    }

    @Override
    public boolean has(String line) {
        return names.contains(line);
    }

    @Override
    public Pin pin(String line) {
        return nets.get(names.indexOf(line)).new End();
    }

    @Override
    public RandomGenerator random() {
        return random.split();
    }

    @Override
    public void note(Note note) {
        recorder.note(now, note);
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public Timer at(long time, Runnable action) {
        Deque<Runnable> due = timers.computeIfAbsent(Math.max(time, now), unused -> new ArrayDeque<>());
        // An object of its own, as one action may be set twice.
        Runnable entry = action::run;
        due.add(entry);
        return () -> due.remove(entry);
    }

    @Override
    public boolean await(BooleanSupplier condition, long timeout) {
        long deadline = now + timeout;
        while (!condition.getAsBoolean()) {
            if (timers.isEmpty() || timers.firstKey() > deadline) {
                now = deadline;
                return condition.getAsBoolean();
            }
            now = timers.firstKey();
            Runnable next = timers.get(now).poll();
            if (next == null) {
                timers.remove(now);
            } else {
                next.run();
            }
        }
        return true;
    }

    private final class Net {
        private final int channel;
        private final Set<Pin> pullingLow = new HashSet<>();
        private final List<Pin.Listener> listeners = new ArrayList<>();
        private boolean high = true;
        private boolean settling;

        Net(int channel) {
            this.channel = channel;
            recorder.change(0, channel, Level.HIGH);
        }

        /** A listener may drive this very wire; the others then still hear both edges, and in order. */
        private void settle() {
            if (settling) {
                return;
            }
            settling = true;
            while (high != pullingLow.isEmpty()) {
                high = !high;
                recorder.change(now, channel, Level.of(high));
                List.copyOf(listeners).forEach(listener -> listener.changed(now, high));
            }
            settling = false;
        }

        private final class End implements Pin {
            @Override
            public boolean isHigh() {
                return high;
            }

            @Override
            public void set(boolean level) {
                if (level ? pullingLow.remove(this) : pullingLow.add(this)) {
                    settle();
                }
            }

            @Override
            public void release() {
                set(true);
            }

            @Override
            public void onChange(Listener listener) {
                listeners.add(listener);
            }
        }
    }
}
