package dev.busbench.reports.internal.summary;

import dev.busbench.bench.Firmware;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.reports.internal.markup.Palette;
import dev.busbench.reports.internal.markup.Svg;
import dev.busbench.timing.Unit;
import dev.busbench.verdict.internal.Outcome;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws one figure over the latest runs: each run's mean and range against its limits, and its firmware below. */
final class TrendPlot {
    private static final int MOST_RUNS = 12;
    private static final int WIDTH = 900;
    private static final int HEIGHT = 150;
    private static final int LEFT = 100;
    private static final int TOP = 14;
    private static final int BOTTOM = 108;
    private static final int HASH_DIGITS = 7;
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("MM-dd", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final List<FigureHistory.Run> runs;
    private final Svg svg = new Svg();
    private final Unit unit;
    private final double least;
    private final double most;
    private final double pitch;

    private TrendPlot(List<FigureHistory.Run> all) {
        runs = all.subList(Math.max(0, all.size() - MOST_RUNS), all.size());
        unit = new Unit(values(0).unit());
        DoubleSummaryStatistics range = IntStream.range(0, runs.size())
                .mapToObj(this::values)
                .flatMap(one -> Stream.of(one.min(), one.max(), one.low(), one.high()))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        least = range.getMin();
        most = range.getMax();
        pitch = (WIDTH - LEFT - 10.0) / Math.max(runs.size(), MOST_RUNS / 2);
    }

    static String svg(List<FigureHistory.Run> runs) {
        return new TrendPlot(runs).draw();
    }

    private TimingRecord values(int run) {
        return runs.get(run).figures().get(0).values();
    }

    private double x(double run) {
        return LEFT + (run + 0.5) * pitch;
    }

    private double y(double value) {
        return most == least ? (TOP + BOTTOM) / 2.0 : BOTTOM - (value - least) / (most - least) * (BOTTOM - TOP);
    }

    private String draw() {
        svg.rounded(0.5, 0.5, WIDTH - 1, HEIGHT - 1, Palette.PANEL, Palette.BORDER);
        DoubleStream.of(least, most)
                .distinct()
                .forEach(end -> svg.text(LEFT - 8, y(end) + 4, "end", Palette.MUTED, unit.format(end)));
        for (int run = 1; run < runs.size(); run++) {
            svg.stroke(
                    Svg.line(
                            x(run - 1),
                            y(values(run - 1).mean()),
                            x(run),
                            y(values(run).mean())),
                    Palette.BORDER,
                    1.5);
        }
        IntStream.range(0, runs.size()).forEach(this::drawRun);
        return svg.document(WIDTH, HEIGHT, values(0).name() + " over " + runs.size() + " runs");
    }

    private void drawRun(int index) {
        FigureHistory.Run run = runs.get(index);
        TimingRecord values = values(index);
        String colour = Palette.of(Outcome.of(values.verdict()));
        Instant started = Instant.parse(run.started());
        Stream.of(values.low(), values.high())
                .filter(Objects::nonNull)
                .forEach(limit ->
                        svg.dashed(Svg.line(x(index - 0.5), y(limit), x(index + 0.5), y(limit)), Palette.FAULT));
        String firmware = run.firmware().stream().map(Firmware::toString).collect(Collectors.joining(", "));
        String fault = run.fault() == null ? "" : ", with the injected fault " + run.fault();
        svg.titled(
                FirstPage.range(values) + ", " + run.started() + fault + (firmware.isEmpty() ? "" : ", " + firmware),
                () -> {
                    svg.stroke(Svg.line(x(index), y(values.min()), x(index), y(values.max())), colour, 2);
                    svg.rounded(x(index) - 4, y(values.mean()) - 4, 8, 8, colour, colour);
                    svg.text(
                            x(index),
                            BOTTOM + 20,
                            "middle",
                            Palette.TEXT,
                            run.firmware().stream()
                                    .findFirst()
                                    .map(image -> Markup.shorten(image.sha256(), HASH_DIGITS + 1))
                                    .orElse(DAY.format(started)));
                    svg.text(x(index), BOTTOM + 35, "middle", Palette.MUTED, TIME.format(started));
                });
    }
}
