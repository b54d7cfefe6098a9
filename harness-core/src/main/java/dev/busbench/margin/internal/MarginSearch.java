package dev.busbench.margin.internal;

import dev.busbench.record.internal.RunOptions;
import dev.busbench.verdict.internal.Outcome;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/** A coarse sweep, then a bisection of each end of the passing stretch that is nearest to the specified value. */
public final class MarginSearch {
    private final Sweep sweep;
    private final Range range;
    private final DoubleFunction<Point> trial;
    private final NavigableMap<Double, Point> points = new TreeMap<>();
    private Outcome interruption = Outcome.SKIPPED;

    /** {@code trial} runs the device at a value. */
    public MarginSearch(Sweep sweep, Range range, DoubleFunction<Point> trial) {
        this.sweep = sweep;
        this.range = range;
        this.trial = trial;
    }

    /** Searches. A bench error or an abort ends it at once, as later points could not be trusted. */
    public Margin run(RunOptions options, String bench) {
        double specified = sweep.specified();
        Outcome asSpecified = attempt(specified);
        // Outwards, so that a device is driven hardest last.
        Arrays.stream(range.coarse())
                .boxed()
                .sorted(Comparator.comparingDouble(value -> Math.abs(value - specified)))
                .forEach(this::attempt);
        Optional<Double> start = points.values().stream()
                .filter(Point::passes)
                .map(Point::value)
                .min(Comparator.comparingDouble(value -> Math.abs(value - specified)));
        Optional<Margin.Limit> lower =
                start.map(value -> limit(points.headMap(value, true).descendingMap(), -1));
        Optional<Margin.Limit> upper = start.map(value -> limit(points.tailMap(value, true), 1));
        boolean whole = !interruption.isCutShort();
        return new Margin(
                Margin.FORMAT_VERSION,
                asSpecified.and(interruption),
                options.profiles().get(0).name(),
                bench,
                options.suite(),
                options.seed(),
                sweep.settings().asText(),
                sweep.parameter(),
                sweep.scale(),
                specified,
                range.resolution(),
                whole ? lower.orElse(null) : null,
                whole ? upper.orElse(null) : null,
                List.copyOf(points.values()));
    }

    /** {@code outwards} is a live view of the points that starts at a passing one. */
    private Margin.Limit limit(NavigableMap<Double, Point> outwards, int sign) {
        double passes = outwards.values().stream()
                .takeWhile(Point::passes)
                .reduce((near, far) -> far)
                .orElseThrow()
                .value();
        for (Double beyond = outwards.higherKey(passes); beyond != null; beyond = outwards.higherKey(passes)) {
            OptionalDouble middle = range.between(passes, beyond);
            if (middle.isEmpty() || interruption.isCutShort()) {
                break;
            }
            if (attempt(middle.getAsDouble()) == Outcome.PASS) {
                passes = middle.getAsDouble();
            }
        }
        Double fails = outwards.values().stream()
                .filter(point -> point.verdict() == Outcome.FAIL)
                .map(Point::value)
                .findFirst()
                .orElse(null);
        BigDecimal past = BigDecimal.valueOf(passes).subtract(BigDecimal.valueOf(sweep.specified()));
        return new Margin.Limit(
                passes, fails, past.multiply(BigDecimal.valueOf(sign)).doubleValue());
    }

    private Outcome attempt(double value) {
        if (interruption.isCutShort()) {
            return interruption;
        }
        Outcome outcome = points.computeIfAbsent(value, trial::apply).verdict();
        if (outcome.isCutShort()) {
            interruption = outcome;
        }
        return outcome;
    }
}
