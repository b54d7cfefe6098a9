package dev.busbench.reports.internal.chart;

import dev.busbench.input.Names;
import dev.busbench.margin.internal.Margin;
import dev.busbench.margin.internal.Point;
import dev.busbench.reports.internal.markup.Palette;
import dev.busbench.reports.internal.markup.Svg;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Draws each value that a margin search tried, in the lane of its verdict, against the specified value. */
public final class MarginPlot {
    private static final int WIDTH = 900;
    private static final int LEFT = 130;
    private static final int RIGHT = WIDTH - 50;
    private static final int TOP = 66;
    private static final int LANE = 36;
    private static final int LINE = 18;
    private static final List<String> LANES = List.of("pass", "no verdict", "fail");
    private static final int BOTTOM = TOP + LANE * 3;

    private final Margin margin;
    private final Svg svg = new Svg();
    private final double from;
    private final double span;

    private MarginPlot(Margin margin) {
        this.margin = margin;
        from = margin.points().get(0).value();
        span = margin.points().get(margin.points().size() - 1).value() - from;
    }

    /** A self-contained SVG document. */
    public static String svg(Margin margin) {
        return new MarginPlot(margin).draw();
    }

    private String draw() {
        List<String> findings = margin.describe();
        int height = BOTTOM + 44 + LINE * findings.size();
        String title =
                margin.profile() + ": margin of " + margin.parameter() + ", " + Names.of(margin.suite()) + " suite";
        svg.rounded(0.5, 0.5, WIDTH - 1, height - 1, Palette.PANEL, Palette.BORDER);
        svg.bold(() -> svg.text(16, 26, "start", Palette.TEXT, title));
        grid();
        Margin.Limit lower = margin.lower();
        Margin.Limit upper = margin.upper();
        if (lower != null && upper != null) {
            svg.fill(
                    Svg.box(x(lower.passes()), TOP, x(upper.passes()) - x(lower.passes()), BOTTOM - TOP),
                    Palette.WIRE,
                    0.12);
        }
        double specified = x(margin.specified());
        svg.dashed(Svg.line(specified, TOP - 8, specified, BOTTOM), Palette.WORD);
        String label = "specified " + margin.unit().format(margin.specified());
        double half = label.length() * Svg.CHAR_WIDTH / 2;
        svg.text(Math.min(specified, WIDTH - 12 - half), TOP - 14, "middle", Palette.WORD, label);
        margin.points().forEach(this::point);
        for (int i = 0; i < findings.size(); i++) {
            svg.text(16, BOTTOM + 48 + LINE * i, "start", Palette.TEXT, findings.get(i));
        }
        return svg.document(WIDTH, height, title + ": " + String.join(". ", findings));
    }

    private void grid() {
        for (int lane = 0; lane < LANES.size(); lane++) {
            svg.stroke(Svg.line(LEFT, y(lane), RIGHT, y(lane)), Palette.GRID, 1);
            svg.text(16, y(lane) + 4, "start", Palette.MUTED, LANES.get(lane));
        }
        if (span == 0) {
            return;
        }
        double power = Math.pow(10, Math.floor(Math.log10(span / 8)));
        BigDecimal step = BigDecimal.valueOf(power)
                .multiply(BigDecimal.valueOf(IntStream.of(1, 2, 5)
                        .filter(times -> times * power >= span / 8)
                        .findFirst()
                        .orElse(10)));
        for (long tick = (long) Math.ceil(from / step.doubleValue());
                tick * step.doubleValue() <= from + span;
                tick++) {
            double value = step.multiply(BigDecimal.valueOf(tick)).doubleValue();
            svg.stroke(Svg.line(x(value), TOP, x(value), BOTTOM + 4), Palette.GRID, 1);
            svg.text(
                    x(value),
                    BOTTOM + 18,
                    "middle",
                    Palette.MUTED,
                    margin.unit().format(value));
        }
    }

    private void point(Point point) {
        int lane = switch (point.verdict()) {
            case PASS -> 0;
            case FAIL -> 2;
            default -> 1;
        };
        String tooltip = margin.unit().format(point.value()) + ": " + point.verdict() + "\n" + point.message();
        svg.titled(
                tooltip.strip(),
                () -> svg.rounded(
                        x(point.value()) - 5, y(lane) - 5, 10, 10, Palette.of(point.verdict()), Palette.PANEL));
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * (span == 0 ? 0.5 : (value - from) / span);
    }

    private static double y(int lane) {
        return TOP + LANE * (lane + 0.5);
    }
}
