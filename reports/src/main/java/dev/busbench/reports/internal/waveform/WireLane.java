package dev.busbench.reports.internal.waveform;

import dev.busbench.reports.internal.markup.Palette;
import dev.busbench.reports.internal.markup.Svg;
import dev.busbench.trace.Level;
import dev.busbench.trace.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws one line's levels. Edges too close to tell apart become a band, so the drawing's size is bounded by its width. */
final class WireLane {
    private static final double SWING = 18;
    private static final double DENSE_PIXELS = 2;
    private static final int DENSE_CHANGES = 4;

    private final Signal signal;
    private final TimeAxis axis;
    private final double high;
    private final StringBuilder wire = new StringBuilder();
    private final StringBuilder highs = new StringBuilder();
    private final StringBuilder bands = new StringBuilder();
    private final StringBuilder floating = new StringBuilder();
    private final List<Gap> gaps = new ArrayList<>();
    private boolean penDown;

    private record Gap(double left, double right) {}

    WireLane(Signal signal, TimeAxis axis, double middle) {
        this.signal = signal;
        this.axis = axis;
        this.high = middle - SWING / 2;
    }

    void draw(Svg svg, String colour) {
        hold(Level.UNKNOWN, axis.left(), x(0));
        int change = 0;
        while (change < signal.size()) {
            int last = change;
            while (last + 1 < signal.size() && x(last + 1) - x(last) < DENSE_PIXELS) {
                last++;
            }
            if (last - change + 1 >= DENSE_CHANGES) {
                band(change, last);
                change = last;
            }
            hold(signal.level(change), x(change), x(change + 1));
            change++;
        }
        svg.fill(highs, colour, 0.13);
        svg.fill(bands, colour, 0.7);
        svg.stroke(wire, colour, 1.5);
        svg.dashed(floating, Palette.MUTED);
        gaps.forEach(gap -> drawGap(svg, gap));
    }

    private void band(int first, int last) {
        double right = Math.max(x(last), x(first) + 1);
        bands.append(Svg.box(x(first), high - 0.75, right - x(first), SWING + 1.5));
        penDown = false;
        if (IntStream.range(first, last).anyMatch(change -> signal.level(change) == Level.UNKNOWN)) {
            hold(Level.UNKNOWN, x(first), right);
        }
    }

    private void hold(Level level, double left, double right) {
        if (level.isKnown()) {
            String y = Svg.number(level == Level.HIGH ? high : high + SWING);
            wire.append(penDown ? "V" : "M" + Svg.number(left) + " ")
                    .append(y)
                    .append('H')
                    .append(Svg.number(right));
            if (level == Level.HIGH) {
                highs.append(Svg.box(left, high, right - left, SWING));
            }
        } else if (right > left) {
            // On a driven copy, unknown only means that the harness let go of the line.
            if (level == Level.FLOATING || LineChoice.isDriven(signal.channel().name())) {
                floating.append(Svg.line(left, high + SWING / 2, right, high + SWING / 2));
            } else {
                gaps.add(new Gap(left, right));
            }
        }
        penDown = level.isKnown();
    }

    private void drawGap(Svg svg, Gap gap) {
        double width = gap.right() - gap.left();
        svg.shape(Svg.box(gap.left(), high, width, SWING), Palette.DOUBT);
        String label = Svg.charsIn(width) > 8 ? "unknown" : Svg.charsIn(width) > 0 ? "?" : "";
        svg.text(gap.left() + width / 2, high + 13, "middle", Palette.DOUBT, label);
    }

    private double x(int change) {
        return change < signal.size() ? axis.x(signal.time(change)) : axis.right();
    }
}
