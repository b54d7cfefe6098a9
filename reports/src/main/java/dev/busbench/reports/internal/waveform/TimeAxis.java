package dev.busbench.reports.internal.waveform;

import dev.busbench.reports.internal.markup.Palette;
import dev.busbench.reports.internal.markup.Svg;
import dev.busbench.trace.Nanos;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Maps the times of a span to the pixels between {@code left} and {@code right}. */
record TimeAxis(Span span, double left, double right) {
    private static final int MOST_TICKS = 9;

    /** The position of a time; one outside the span lies on its edge. */
    double x(long time) {
        double share = (double) (time - span.from()) / span.length();
        return left + Math.max(0, Math.min(1, share)) * (right - left);
    }

    /** Draws grid lines at round times, labelled above {@code top}. */
    void draw(Svg svg, double top, double bottom) {
        long step = step();
        StringBuilder grid = new StringBuilder();
        double free = 0;
        for (long time = -Math.floorDiv(-span.from(), step) * step; time <= span.to(); time += step) {
            double x = x(time);
            grid.append(Svg.line(x, top - 3, x, bottom));
            String label = label(time, step);
            double half = label.length() * Svg.CHAR_WIDTH / 2;
            if (x - half >= free && x + half <= right + 12) {
                svg.text(x, top - 9, "middle", Palette.MUTED, label);
                free = x + half + Svg.CHAR_WIDTH;
            }
        }
        svg.stroke(grid, Palette.GRID, 1);
    }

    private long step() {
        for (long decade = 1; ; decade *= 10) {
            for (long step : new long[] {decade, 2 * decade, 5 * decade}) {
                if (span.length() / step < MOST_TICKS) {
                    return step;
                }
            }
        }
    }

    /** In milliseconds, as messages give their times, unless the whole span is far shorter or longer. */
    private String label(long time, long step) {
        boolean brief = Math.max(Math.abs(span.from()), Math.abs(span.to())) < Nanos.millis(1);
        boolean slow = step >= Nanos.seconds(1);
        int scale = brief ? 3 : slow ? 9 : 6;
        int decimals =
                Math.max(0, BigDecimal.valueOf(step, scale).stripTrailingZeros().scale());
        return BigDecimal.valueOf(time, scale)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                + (brief ? " µs" : slow ? " s" : " ms");
    }
}
