package dev.busbench.reports.internal.waveform;

import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.reports.internal.markup.Palette;
import dev.busbench.reports.internal.markup.Svg;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Draws a row of decoded labels, or of the harness's notes. */
final class LabelLane {
    private static final double HALF_HEIGHT = 10;
    private static final double NARROWEST = 5;

    private final Svg svg;
    private final TimeAxis axis;
    private final double middle;

    LabelLane(Svg svg, TimeAxis axis, double middle) {
        this.svg = svg;
        this.axis = axis;
        this.middle = middle;
    }

    /** The text as it fits in so many characters. A hex value loses its prefix before it loses a digit. */
    static String fit(String text, int room) {
        if (text.length() <= room) {
            return text;
        }
        String bare = text.replaceAll("\\b0x(?=\\p{XDigit})", "");
        return room < 4 && bare.length() > room ? "" : Markup.shorten(bare, room);
    }

    /** Labels too narrow to read melt into a band; errors are drawn last so that none hides in it. */
    void drawLabels(List<Annotation> labels, String colour) {
        drawAll(labels.stream().filter(label -> !label.isError()).toList(), colour);
        drawAll(labels.stream().filter(Annotation::isError).toList(), Palette.FAULT);
    }

    void drawNotes(List<Trace.TimedNote> notes) {
        double free = 0;
        for (int i = 0; i < notes.size(); i++) {
            double x = axis.x(notes.get(i).time());
            double next = i + 1 < notes.size() ? axis.x(notes.get(i + 1).time()) : axis.right();
            String text = notes.get(i).note().text();
            String shown = fit(text, Svg.charsIn(next - x - 14));
            if (x >= free || !shown.isEmpty()) {
                svg.titled(text, () -> {
                    svg.fill("M" + Svg.number(x) + " " + Svg.number(middle - 6) + "l5 6l-5 6l-5-6z", Palette.MUTED, 1);
                    svg.text(x + 9, middle + 4, "start", Palette.MUTED, shown);
                });
                free = x + 2 * NARROWEST;
            }
        }
    }

    private void drawAll(List<Annotation> labels, String colour) {
        BitSet narrow = new BitSet();
        double free = 0;
        for (Annotation label : labels.stream()
                .sorted(Comparator.comparingLong(Annotation::start))
                .toList()) {
            double left = axis.x(label.start());
            double right = Math.max(left, axis.x(label.end()));
            if (right - left < NARROWEST) {
                narrow.set((int) left, (int) right + 1);
            } else if (right >= free) {
                drawOne(label.text(), left, right, colour);
                free = right + 1;
            }
        }
        StringBuilder band = new StringBuilder();
        for (int x = narrow.nextSetBit(0); x >= 0; x = narrow.nextSetBit(narrow.nextClearBit(x))) {
            band.append(Svg.box(x, middle - HALF_HEIGHT, narrow.nextClearBit(x) - x, 2 * HALF_HEIGHT));
        }
        svg.fill(band, colour, 0.7);
    }

    private void drawOne(String text, double left, double right, String colour) {
        double tip = Math.min(4, (right - left) / 3);
        String top = Svg.number(middle - HALF_HEIGHT);
        String bottom = Svg.number(middle + HALF_HEIGHT);
        String outline = Svg.line(left, middle, left + tip, middle - HALF_HEIGHT)
                + "L"
                + String.join(
                        " ",
                        Svg.number(right - tip),
                        top,
                        Svg.number(right),
                        Svg.number(middle),
                        Svg.number(right - tip),
                        bottom,
                        Svg.number(left + tip),
                        bottom)
                + "z";
        svg.titled(text, () -> {
            svg.shape(outline, colour);
            svg.text((left + right) / 2, middle + 4, "middle", Palette.TEXT, fit(text, Svg.charsIn(right - left - 3)));
        });
    }
}
