package dev.busbench.reports.internal.chart;

import dev.busbench.reports.internal.markup.Svg;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Limits;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Draws how the values of a timing figure lie against its limits. */
public final class Histogram {
    private static final int WIDTH = 250;
    private static final int HEIGHT = 78;
    private static final int PAD = 6;
    private static final int BASE = 58;
    private static final int TALLEST = 38;
    private static final String INSIDE = "#2f9e66";
    private static final String OUTSIDE = "#d9363e";
    private static final String INK = "#57606a";

    private final Distribution timing;
    private final Limits limits;
    private final double low;
    private final double high;
    private final Svg svg = new Svg();

    private Histogram(Distribution timing) {
        this.timing = timing;
        this.limits = timing.limits();
        DoubleSummaryStatistics range = Stream.of(timing.min(), timing.max(), limits.min(), limits.max())
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .summaryStatistics();
        this.low = range.getMin();
        this.high = range.getMax();
    }

    /** The figure must have been measured at least once. */
    public static String svg(Distribution timing) {
        return new Histogram(timing).draw();
    }

    private String draw() {
        if (Double.isFinite(limits.min())) {
            drawLimit(x(limits.min()), PAD, "min");
        }
        if (Double.isFinite(limits.max())) {
            drawLimit(x(limits.max()), WIDTH - PAD, limits.min() == limits.max() ? "" : "max");
        }
        drawBars();
        svg.stroke(Svg.line(PAD, BASE + 0.5, WIDTH - PAD, BASE + 0.5), INK, 1);
        if (high > low) {
            svg.text(PAD, BASE + 15, "start", INK, timing.unit().format(low));
            svg.text(WIDTH - PAD, BASE + 15, "end", INK, timing.unit().format(high));
        } else {
            svg.text(x(low), BASE + 15, "middle", INK, timing.unit().format(low));
        }
        return svg.document(WIDTH, HEIGHT, "Histogram of " + timing.name());
    }

    private void drawLimit(double x, double edge, String name) {
        svg.fill(Svg.box(x, 15, edge - x, BASE - 15), OUTSIDE, 0.1);
        svg.dashed(Svg.line(x, 15, x, BASE), OUTSIDE);
        svg.text(x, 11, edge < x ? "end" : "start", OUTSIDE, name);
    }

    private void drawBars() {
        List<Long> bins = timing.histogram();
        double most = bins.stream().mapToLong(Long::longValue).max().orElse(1);
        double step = (timing.max() - timing.min()) / bins.size();
        StringBuilder inside = new StringBuilder();
        StringBuilder outside = new StringBuilder();
        for (int bin = 0; bin < bins.size(); bin++) {
            if (bins.get(bin) > 0) {
                double from = timing.min() + bin * step;
                double to = bin == bins.size() - 1 ? timing.max() : from + step;
                double width = Math.max(3, x(to) - x(from) - 1);
                // One stray value among thousands is the one that matters, so no bar is too low to see.
                double height = Math.max(3, TALLEST * bins.get(bin) / most);
                (limits.margin(from) < 0 || limits.margin(to) < 0 ? outside : inside)
                        .append(Svg.box(x((from + to) / 2) - width / 2, BASE - height, width, height));
            }
        }
        svg.fill(inside, INSIDE, 1);
        svg.fill(outside, OUTSIDE, 1);
    }

    private double x(double value) {
        double inset = PAD + 22;
        return inset + (high > low ? (value - low) / (high - low) : 0.5) * (WIDTH - 2 * inset);
    }
}
