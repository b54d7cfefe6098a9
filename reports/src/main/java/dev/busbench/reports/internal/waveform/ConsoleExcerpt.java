package dev.busbench.reports.internal.waveform;

import dev.busbench.record.internal.Evidence;
import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.reports.internal.markup.Palette;
import dev.busbench.reports.internal.markup.Svg;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Nanos;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The console's lines around a mark. With no mark they are the last, since a test ends at the step that fails. */
record ConsoleExcerpt(List<Annotation> lines, int earlier, int later) {
    private static final int MOST_LINES = 10;
    private static final int AFTER_MARK = 3;
    private static final int LINE_HEIGHT = 17;

    static ConsoleExcerpt of(Evidence evidence, @Nullable Mark mark) {
        List<Annotation> all = evidence.annotations().stream()
                .filter(label -> Rows.isConsole(label.row()))
                .sorted(Comparator.comparingLong(Annotation::start))
                .toList();
        long before = all.stream()
                .filter(line -> mark == null || line.start() <= mark.at())
                .count();
        int end = (int) Math.min(all.size(), Math.max(MOST_LINES, before + AFTER_MARK));
        int start = Math.max(0, end - MOST_LINES);
        return new ConsoleExcerpt(all.subList(start, end), start, all.size() - end);
    }

    /** Lists the lines with their times, and returns the height at which the list ends. */
    int draw(Svg svg, int top, double left, double right) {
        int columns = lines.stream()
                .mapToInt(line -> Nanos.instant(line.start()).length())
                .max()
                .orElse(0);
        double times = left + columns * Svg.CHAR_WIDTH;
        double text = times + 4 * Svg.CHAR_WIDTH;
        int y = remark(svg, text, top, earlier, "earlier");
        for (Annotation line : lines) {
            y += LINE_HEIGHT;
            boolean isTyped = line.row().equals(Rows.TYPED);
            String colour = line.isError() ? Palette.FAULT : isTyped ? Palette.WORD : Palette.TEXT;
            svg.text(times, y, "end", Palette.MUTED, Nanos.instant(line.start()));
            svg.text(text - Svg.CHAR_WIDTH, y, "end", colour, isTyped ? "»" : "");
            svg.verbatim(text, y, colour, Markup.shorten(line.text(), Svg.charsIn(right - text)));
        }
        return remark(svg, text, y, later, "later");
    }

    private static int remark(Svg svg, double x, int y, int count, String when) {
        if (count == 0) {
            return y;
        }
        svg.text(x, y + LINE_HEIGHT, "start", Palette.MUTED, "… " + count + " " + when + " in console.txt");
        return y + LINE_HEIGHT;
    }
}
