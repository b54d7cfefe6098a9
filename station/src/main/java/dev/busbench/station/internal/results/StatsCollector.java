package dev.busbench.station.internal.results;

import dev.busbench.verdict.internal.Outcome;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sums up records, which it is given oldest first. */
final class StatsCollector {
    private final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
    private final Map<String, Boolean> lastPassed = new HashMap<>();
    private final Map<String, Long> causes = new TreeMap<>();
    private final Map<List<String>, MeasurementSeries> series = new LinkedHashMap<>();
    private final Map<String, List<Slot>> layouts = new HashMap<>();
    private final Set<String> silent = new HashSet<>();
    private long passedFirst;
    private long failed;
    private long noAnswer;

    private record Slot(RecordRow.Column column, MeasurementSeries series) {}

    void count(String serial, Outcome outcome, List<String> failures) {
        outcomes.merge(outcome, 1L, Long::sum);
        Standing standing = Standing.of(outcome, failures);
        if (standing.counts()) {
            boolean passed = standing == Standing.PASSED;
            boolean first = lastPassed.put(serial, passed) == null;
            passedFirst += first && passed ? 1 : 0;
        }
        if (standing == Standing.FAILED) {
            failed++;
            failures.forEach(cause -> causes.merge(cause, 1L, Long::sum));
        } else if (standing == Standing.NO_ANSWER) {
            noAnswer++;
            silent.add(serial);
        }
    }

    boolean knows(String layout) {
        return layouts.containsKey(layout);
    }

    void learn(String id, RecordRow.Layout layout) {
        List<Slot> slots = new ArrayList<>();
        for (RecordRow.Column column : layout.columns()) {
            slots.add(new Slot(
                    column,
                    series.computeIfAbsent(
                            List.of(column.name(), column.unit()), key -> new MeasurementSeries(column))));
        }
        layouts.put(id, slots);
    }

    void measure(String layout, byte @Nullable [] figures, long epochMillis) {
        if (figures != null) {
            ByteBuffer values = ByteBuffer.wrap(figures);
            for (Slot slot : layouts.getOrDefault(layout, List.of())) {
                slot.series().add(slot.column(), values.getDouble(), epochMillis);
            }
        }
    }

    Stats stats() {
        return new Stats(
                outcomes,
                lastPassed.size(),
                passedFirst,
                lastPassed.values().stream().filter(passed -> passed).count(),
                causes.entrySet().stream()
                        .map(cause -> new Stats.Cause(cause.getKey(), cause.getValue()))
                        .sorted(Comparator.comparingLong(Stats.Cause::records).reversed())
                        .toList(),
                series.values().stream().map(MeasurementSeries::figure).toList(),
                failed,
                noAnswer,
                silent.stream()
                        .filter(serial -> !lastPassed.containsKey(serial))
                        .count());
    }
}
