package dev.busbench.cli.kernel;

import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.fixtures.internal.physical.RealClock;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.random.RandomGenerator;

/** The device under test: the profile's own model, which polls the chip's far side on a thread of its own. */
final class SimBoard implements Wiring, AutoCloseable {
    private static final long POLL = Nanos.millis(10);

    /** The clock is read last, so that it is never older than the lines that follow it. */
    private static final List<String> POLL_ORDER = List.of("DOUT", "DIN", "IO1", "IO2", "MA_E", "CLK");

    private final RealClock clock = new RealClock();
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<String, SimPin> pins = new HashMap<>();
    private final SimChip chip;
    private final Model model;
    private final CompletableFuture<Void> running;
    private volatile boolean stopped;

    SimBoard(SimChip chip, BenchSetup setup) {
        this.chip = chip;
        POLL_ORDER.forEach(line -> pins.put(line, new SimPin(line)));
        model = setup.profile().emulate(setup.dut(), this, setup.settings(), null);
        running = CompletableFuture.runAsync(this::run);
    }

    /** The model, to be read once the board is closed. */
    Model model() {
        return model;
    }

    private void run() {
        while (!stopped) {
            List<SimPin> changed = new ArrayList<>();
            for (String line : POLL_ORDER) {
                SimPin pin = Objects.requireNonNull(pins.get(line));
                if (pin.hasChanged()) {
                    // Of changes found together, the end of a clock pulse came first and the start of one last.
                    changed.add(line.equals("CLK") && pin.heard ? 0 : changed.size(), pin);
                }
            }
            changed.forEach(SimPin::announce);
            clock.sleep(POLL);
        }
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public boolean has(String line) {
        return pins.containsKey(line);
    }

    @Override
    public Pin pin(String line) {
        return Objects.requireNonNull(pins.get(line), line);
    }

    @Override
    public RandomGenerator random() {
        return random.split();
    }

    @Override
    public void note(Note note) {}

    /** Throws whatever ended the board's thread. */
    @Override
    public void close() {
        stopped = true;
        running.join();
    }

    private final class SimPin implements Pin {
        private final String line;
        private final List<Listener> listeners = new ArrayList<>();
        private boolean heard;

        SimPin(String line) {
            this.line = line;
            heard = chip.isHigh(line);
        }

        boolean hasChanged() {
            return !listeners.isEmpty() && isHigh() != heard;
        }

        void announce() {
            heard = !heard;
            listeners.forEach(listener -> listener.changed(clock.now(), heard));
        }

        @Override
        public boolean isHigh() {
            return chip.isHigh(line);
        }

        @Override
        public void set(boolean high) {
            chip.pull(line, high);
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
