package dev.busbench.dut.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.NotWiredException;
import dev.busbench.bench.Pin;
import dev.busbench.dut.PinFigure;
import dev.busbench.dut.Pins;
import dev.busbench.input.Names;
import dev.busbench.junit.Measurements;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pins of one test's board. */
public final class BoardPins implements Pins {
    private static final long LATE_EDGE = Nanos.millis(20);

    private final Bench bench;
    private final BoardControl board;
    private final Measurements measurements;
    private final BiFunction<String, Limits, Limits> inForce;
    private final Map<String, Pin> pins = new HashMap<>();
    /** The last level that each watched line was heard to take. */
    private final Map<String, Boolean> heard = new HashMap<>();

    private final Set<String> driven = new HashSet<>();
    private final Set<String> checked = new HashSet<>();

    private Map<String, Boolean> awaited = Map.of();
    private long reachedAt;
    private long unmoved;

    /** {@code inForce} gives the limits that count for a measurement, which a limits file may set. */
    public BoardPins(
            Bench bench, BoardControl board, Measurements measurements, BiFunction<String, Limits, Limits> inForce) {
        this.inForce = inForce;
        this.bench = bench;
        this.board = board;
        this.measurements = measurements;
    }

    /** A line's own name on a bench, which skips the test if it lacks the line. */
    public static String wired(Bench bench, String typed) {
        return bench.lineNamed(typed)
                .orElseThrow(() ->
                        new NotWiredException("the line " + Names.printable(typed) + " is not wired on this bench"));
    }

    private Pin pin(String line) {
        return pins.computeIfAbsent(wired(bench, line), bench::pin);
    }

    @Override
    public void require(String... lines) {
        Stream.of(lines).forEach(line -> wired(bench, line));
    }

    @Override
    public void drive(String line, Level level) {
        if (level == Level.FLOATING) {
            pin(line).release();
        } else {
            pin(line).set(isHigh(level));
            driven.add(wired(bench, line));
        }
        board.acted();
    }

    private static boolean isHigh(Level level) {
        if (!level.isKnown()) {
            throw new IllegalArgumentException("a line is low or high, not " + Names.of(level));
        }
        return level == Level.HIGH;
    }

    @Override
    public void setVoltage(String line, double volts) {
        bench.setVoltage(wired(bench, line), volts);
        driven.add(wired(bench, line));
        board.acted();
    }

    @Override
    public boolean isHigh(String line) {
        Pin pin = pin(line);
        board.clock().sleep(0);
        checked.add(wired(bench, line));
        return pin.isHigh();
    }

    @Override
    public void expect(Map<String, Level> levels, Duration within) {
        Map<String, Boolean> wanted = new HashMap<>();
        levels.forEach((line, level) -> wanted.put(watched(line), isHigh(level)));
        List<String> wrong = levels.entrySet().stream()
                .filter(entry -> isHigh(entry.getKey()) != isHigh(entry.getValue()))
                .map(entry -> entry.getKey() + " was " + Names.of(Level.of(!isHigh(entry.getValue()))))
                .toList();
        long start = board.clock().now();
        if (wrong.isEmpty()
                || (!within.isZero() && awaitLevels(wanted, within.toNanos()) - start <= within.toNanos())) {
            return;
        }
        String all = levels.size() == 1
                ? Names.of(levels.values().iterator().next())
                : levels.entrySet().stream()
                        .map(entry -> entry.getKey() + " " + Names.of(entry.getValue()))
                        .collect(Collectors.joining(" and "));
        throw new AssertionError(String.join(" and ", wrong) + " at " + Nanos.instant(start) + "; it must be " + all
                + (within.isZero() ? "" : " within " + Nanos.format((double) within.toNanos())));
    }

    /** When the lines had these levels, however briefly. On real pins an edge is heard a little after its time. */
    private long awaitLevels(Map<String, Boolean> wanted, long within) {
        awaited = wanted;
        reachedAt = Long.MAX_VALUE;
        board.clock().await(() -> reachedAt != Long.MAX_VALUE, within + (bench.reaction() > 0 ? LATE_EDGE : 0));
        return reachedAt;
    }

    private String watched(String typed) {
        String line = wired(bench, typed);
        if (heard.putIfAbsent(line, pin(line).isHigh()) == null) {
            pin(line).onChange((time, high) -> {
                heard.put(line, high);
                if (heard.entrySet().containsAll(awaited.entrySet())) {
                    reachedAt = Math.min(reachedAt, time);
                }
            });
        }
        return line;
    }

    @Override
    public Distribution measure(String name, PinFigure figure, String line, Duration over, Limits limits) {
        String own = wired(bench, line);
        if (!limits.unit().equals(figure.unit())) {
            throw new IllegalArgumentException(
                    "the limits " + limits + " are not in " + figure.unit().symbol());
        }
        board.start();
        long from = board.clock().now();
        board.clock().sleep(over);
        CycleMeter meter = new CycleMeter(name, figure, inForce.apply(name, limits));
        Distribution found =
                meter.measure(bench.trace(), own, board.watch().runningSince(), from, from + over.toNanos());
        measurements.check(found);
        meter.steadyAt().ifPresent(level -> {
            checked.add(own);
            unmoved += found.count() > 0 ? 1 : 0;
            if (found.verdict() == Verdict.FAIL) {
                throw new AssertionError(own + " had no edge, and stayed " + Names.of(level) + " for all "
                        + Nanos.format(over.toNanos()) + " of the measurement");
            }
        });
        return found;
    }

    /** How many measurements were of a line that stood still, and so are only levels. */
    public long unmoved() {
        return unmoved;
    }

    /** A level is evidence of a board only on a line that has moved, and not by the harness's doing. */
    public long observations(Trace trace) {
        BitSet lines = new BitSet();
        for (int i = 0; i < trace.channels().size(); i++) {
            String line = trace.channels().get(i).name();
            lines.set(i, checked.contains(line) && !driven.contains(line));
        }
        if (lines.isEmpty()) {
            return 0;
        }
        BitSet moved = new BitSet();
        BitSet seen = new BitSet();
        trace.stream(lines, (time, channel, level) -> {
            moved.set(channel, seen.get(channel));
            seen.set(channel);
        });
        moved.and(lines);
        return moved.cardinality();
    }
}
