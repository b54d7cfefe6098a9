package dev.busbench.reports.internal.summary;

import dev.busbench.bench.Firmware;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.timing.Verdict;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The timings and measurements of the latest runs, oldest first. It is stored as {@code report/history/figures.json}. */
public record FigureHistory(int formatVersion, List<Run> runs) {
    /** Only so many figures of a run are plotted, and kept for later runs. */
    static final int MOST_FIGURES = 200;

    private static final int VERSION = 1;
    private static final int MOST_RUNS = 50;

    /** One run. {@code fault} is the one that was injected, if any. */
    public record Run(
            String started, String bench, @Nullable String fault, List<Firmware> firmware, List<Figure> figures) {}

    /** All values of one name under one profile, in all of a run's tests. */
    public record Figure(String profile, TimingRecord values) {
        boolean isLike(Figure other) {
            return profile.equals(other.profile)
                    && values.name().equals(other.values.name())
                    && values.unit().equals(other.values.unit());
        }

        boolean isSame(Figure other) {
            return isLike(other)
                    && Objects.equals(values.low(), other.values.low())
                    && Objects.equals(values.high(), other.values.high());
        }
    }

    /** A history with this run added. One that cannot be read starts afresh, as it is only a convenience. */
    public static FigureHistory with(RunRecord record, byte @Nullable [] earlier) {
        List<Run> runs = new ArrayList<>(earlier == null ? List.of() : read(earlier));
        runs.add(new Run(record.started(), record.bench(), record.fault(), record.firmware(), figures(record)));
        return new FigureHistory(VERSION, runs.subList(Math.max(0, runs.size() - MOST_RUNS), runs.size()));
    }

    private static List<Run> read(byte[] json) {
        try {
            List<Run> runs = RecordJson.read(
                            "history", new ByteArrayInputStream(json), FigureHistory.class, "history", VERSION)
                    .runs();
            return runs.stream()
                    .map(run -> new Run(
                            Instant.parse(run.started()).toString(),
                            run.bench().strip(),
                            run.fault(),
                            List.copyOf(run.firmware()),
                            run.figures().stream()
                                    .filter(figure -> figure.isLike(figure))
                                    .limit(MOST_FIGURES)
                                    .toList()))
                    .toList();
        } catch (IOException | RuntimeException damaged) {
            return List.of();
        }
    }

    /** Those that did not pass come first, then those with limits. Values that are held to other limits stay apart. */
    private static List<Figure> figures(RunRecord record) {
        Map<List<Object>, Figure> figures = new LinkedHashMap<>();
        for (TestRecord test : record.tests()) {
            valuesOf(record, test)
                    .forEach(one -> figures.merge(
                            Arrays.asList(test.profile(), one.name(), one.unit(), one.low(), one.high()),
                            new Figure(test.profile(), one),
                            (old, next) ->
                                    new Figure(old.profile(), old.values().and(next.values()))));
        }
        return figures.values().stream()
                .sorted(Comparator.comparing((Figure figure) -> figure.values().verdict() == Verdict.PASS)
                        .thenComparing(figure ->
                                figure.values().low() == null && figure.values().high() == null))
                .toList();
    }

    /** A soak has the measurements of all its rounds among its timings. A broken bench says nothing of the device. */
    static Stream<TimingRecord> valuesOf(RunRecord record, TestRecord test) {
        return Stream.concat(
                        test.measurements().stream()
                                .filter(one -> record.soak() == null)
                                .flatMap(one -> TimingRecord.of(one).stream()),
                        test.timings().stream())
                .filter(one -> !test.verdict().isCutShort() && one.count() > 0);
    }

    Run latest() {
        return runs.get(runs.size() - 1);
    }

    /** The runs on the latest one's bench that have such a figure, each with that figure alone. Its limits may have changed. */
    List<Run> of(Figure figure) {
        List<Run> found = new ArrayList<>();
        for (Run run : runs) {
            run.figures().stream()
                    .filter(own -> own.isLike(figure) && run.bench().equals(latest().bench()))
                    .max(Comparator.comparing(own -> own.isSame(figure)))
                    .ifPresent(own ->
                            found.add(new Run(run.started(), run.bench(), run.fault(), run.firmware(), List.of(own))));
        }
        return found;
    }
}
