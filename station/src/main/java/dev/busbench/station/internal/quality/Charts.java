package dev.busbench.station.internal.quality;

import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.reports.internal.markup.Svg;
import dev.busbench.station.internal.results.Stats;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the Pareto of failures, and a measurement's histogram and trend. */
final class Charts {
    private static final int WIDTH = 496;
    private static final int HEIGHT = 160;
    private static final int TOP = 22;
    private static final int BASE = 136;
    private static final int LEFT = 96;
    private static final int INSET = 50;
    private static final String INSIDE = "#2f9e66";
    private static final String OUTSIDE = "#d9363e";
    private static final String INK = "#57606a";

    private final Stats.MeasurementStats figure;
    private final double low;
    private final double high;

    /** Both charts span the values and the limits. */
    Charts(Stats.MeasurementStats figure) {
        this.figure = figure;
        this.low = Math.min(figure.min(), limits().min(Double::compare).orElse(figure.min()));
        this.high = Math.max(figure.max(), limits().max(Double::compare).orElse(figure.max()));
    }

    /** A bar for each cause, with its share of the failed records. */
    static String pareto(List<Stats.Cause> causes, long failed) {
        Svg svg = new Svg();
        double most = causes.stream().mapToLong(Stats.Cause::records).max().orElse(1);
        for (int i = 0; i < causes.size(); i++) {
            Stats.Cause cause = causes.get(i);
            int top = i * 24;
            double width = Math.max(2, 460 * cause.records() / most);
            svg.titled(cause.name(), () -> svg.text(380, top + 16, "end", INK, Markup.shorten(cause.name(), 50)));
            svg.fill(Svg.box(390, top + 3, width, 18), OUTSIDE, 0.85);
            svg.text(
                    398 + width,
                    top + 16,
                    "start",
                    INK,
                    cause.records() + " (" + RecordWording.percent(cause.records(), failed) + ")");
        }
        return svg.document(2 * WIDTH, causes.size() * 24, "Pareto of failures");
    }

    String histogram() {
        Svg svg = new Svg();
        List<Long> bins = figure.histogram();
        double most = bins.stream().mapToLong(Long::longValue).max().orElse(1);
        double step = (figure.max() - figure.min()) / bins.size();
        for (int bin = 0; bin < bins.size(); bin++) {
            long count = bins.get(bin);
            if (count > 0) {
                double from = figure.min() + bin * step;
                double to = bin == bins.size() - 1 ? figure.max() : from + step;
                double width = Math.max(3, x(to) - x(from) - 1);
                // One stray board among thousands is the one that matters, so no bar is too low to see.
                double height = Math.max(3, (BASE - TOP) * count / most);
                String bar = Svg.box(x((from + to) / 2) - width / 2, BASE - height, width, height);
                svg.titled(
                        count + " from " + label(from) + " to " + label(to),
                        () -> svg.fill(bar, isOutside(from) || isOutside(to) ? OUTSIDE : INSIDE, 1));
            }
        }
        drawLimit(svg, figure.low(), 0, "low");
        drawLimit(svg, figure.high(), WIDTH, Objects.equals(figure.low(), figure.high()) ? "" : "high");
        svg.stroke(Svg.line(0, BASE + 0.5, WIDTH, BASE + 0.5), INK, 1);
        svg.text(x(low), BASE + 16, "middle", INK, label(low));
        svg.text(x(high), BASE + 16, "middle", INK, high > low ? label(high) : "");
        return svg.document(WIDTH, HEIGHT, "Histogram of " + figure.name());
    }

    private void drawLimit(Svg svg, @Nullable Double limit, double edge, String name) {
        if (limit != null) {
            svg.fill(Svg.box(x(limit), TOP, edge - x(limit), BASE - TOP), OUTSIDE, 0.08);
            svg.dashed(Svg.line(x(limit), TOP, x(limit), BASE), OUTSIDE);
            svg.text(x(limit), TOP - 6, edge == 0 ? "end" : "start", OUTSIDE, name);
        }
    }

    String trend() {
        Svg svg = new Svg();
        List<Stats.Point> points = figure.trend();
        limits().forEach(limit -> svg.dashed(Svg.line(LEFT, y(limit), WIDTH, y(limit)), OUTSIDE));
        svg.stroke(Svg.line(LEFT, TOP - 6, LEFT, BASE) + "H" + WIDTH, INK, 1);
        svg.text(LEFT - 6, y(low) + 4, "end", INK, label(low));
        svg.text(LEFT - 6, y(high) + 4, "end", INK, high > low ? label(high) : "");
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < points.size(); i++) {
            double value = points.get(i).value();
            double x = LEFT + (WIDTH - LEFT) * (i + 0.5) / points.size();
            line.append(i == 0 ? "M" : "L").append(Svg.number(x)).append(' ').append(Svg.number(y(value)));
            svg.fill(Svg.box(x - 1.5, y(value) - 1.5, 3, 3), isOutside(value) ? OUTSIDE : INSIDE, 1);
        }
        svg.stroke(line, INSIDE, 1);
        if (!points.isEmpty()) {
            svg.text(LEFT, BASE + 16, "start", INK, time(points.get(0)));
            svg.text(WIDTH, BASE + 16, "end", INK, time(points.get(points.size() - 1)));
        }
        return svg.document(WIDTH, HEIGHT, "Trend of " + figure.name());
    }

    private static String time(Stats.Point point) {
        return RecordWording.time(Instant.ofEpochMilli(point.epochMillis()).toString());
    }

    private Stream<Double> limits() {
        return Stream.concat(Stream.ofNullable(figure.low()), Stream.ofNullable(figure.high()));
    }

    private boolean isOutside(double value) {
        return (figure.low() != null && value < figure.low()) || (figure.high() != null && value > figure.high());
    }

    private String label(double value) {
        return RecordWording.value(value, figure.unit());
    }

    private double share(double value) {
        return high > low ? (value - low) / (high - low) : 0.5;
    }

    private double x(double value) {
        return INSET + share(value) * (WIDTH - 2 * INSET);
    }

    private double y(double value) {
        return BASE - 8 - share(value) * (BASE - 8 - TOP);
    }
}
