package dev.busbench.boards;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.BoardWatch;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Console;
import dev.busbench.bench.Model;
import dev.busbench.bench.NotWiredException;
import dev.busbench.bench.Pin;
import dev.busbench.console.internal.TextConsole;
import dev.busbench.fixtures.internal.emulated.EventClock;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Note;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A board that prints given bytes at given times after each start, on a clock that costs no wall time. It echoes lines. */
final class ScriptedBoard implements BenchProvider {
    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder typed = new StringBuilder();
    private final List<String> openings = new ArrayList<>();
    private long time;
    private long resetTime;

    private record Piece(long time, String latin1) {}

    /** Prints each of these a quarter of a second after the last. A character is a byte. */
    static ScriptedBoard printing(String... pieces) {
        ScriptedBoard board = new ScriptedBoard();
        Stream.of(pieces).forEach(piece -> board.then(Nanos.millis(250), piece));
        return board;
    }

    ScriptedBoard then(long pause, String latin1) {
        time += pause;
        pieces.add(new Piece(time, latin1));
        return this;
    }

    /** A reset is then a command that takes this long, and the script goes on through it. */
    ScriptedBoard resetIn(long nanos) {
        resetTime = nanos;
        return this;
    }

    List<String> openings() {
        return openings;
    }

    String typed() {
        return typed.toString();
    }

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public Bench open(BenchSetup setup) {
        openings.add("open");
        return new Running(setup);
    }

    private final class Running implements Bench {
        private final EventClock clock = new EventClock();
        private final BoardWatch watch = new BoardWatch();
        private final TextConsole console;

        Running(BenchSetup setup) {
            console = new TextConsole(clock, BoardProfile.consoleOf(setup.profile()), this::type, watch);
        }

        private void type(byte[] bytes) {
            String text = new String(bytes, ISO_8859_1);
            typed.append(text);
            print(new Piece(Nanos.millis(1), "got " + text));
        }

        private void print(Piece piece) {
            byte[] bytes = piece.latin1().getBytes(ISO_8859_1);
            clock.after(piece.time(), () -> console.received(bytes, bytes.length, clock.now()));
        }

        @Override
        public void powerUp() {
            pieces.forEach(this::print);
        }

        @Override
        public void reset() {
            if (resetTime == 0) {
                powerUp();
            } else {
                watch.resetting();
                clock.sleep(resetTime);
                watch.running(clock.now());
            }
        }

        @Override
        public Optional<Console> console() {
            return Optional.of(console);
        }

        @Override
        public BoardWatch watch() {
            return watch;
        }

        @Override
        public Trace trace() {
            return new TraceRecorder(List.of()).traceUntil(clock.now());
        }

        @Override
        public Optional<Model> device() {
            return Optional.empty();
        }

        @Override
        public Clock clock() {
            return clock;
        }

        @Override
        public boolean has(String line) {
            return false;
        }

        @Override
        public Pin pin(String line) {
            throw new NotWiredException("it has no pins");
        }

        @Override
        public RandomGenerator random() {
            return new SplittableRandom(1);
        }

        @Override
        public void note(Note note) {}

        @Override
        public void close() {
            openings.add("close");
        }
    }
}
