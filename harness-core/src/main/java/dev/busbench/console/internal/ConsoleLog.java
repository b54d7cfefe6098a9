package dev.busbench.console.internal;

import dev.busbench.bench.BoardWatch;
import dev.busbench.output.internal.Plural;
import dev.busbench.trace.Annotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The console's lines with their times. Of a flood it keeps the start and the end. */
final class ConsoleLog {
    private static final int FIRST_LINES = 2000;
    private static final int FIRST_CHARACTERS = 1 << 18;
    private static final int LAST_CHARACTERS = 1 << 20;
    private static final int LAST_DRAWN = 8000;

    private final List<Entry> first = new ArrayList<>();
    private final Deque<Entry> last = new ArrayDeque<>();
    private int firstSize;
    private int lastSize;
    private long dropped;

    /** A line that the board printed, or that the test typed. */
    record Entry(long start, long end, String text, boolean isTyped, boolean isError) {
        private Annotation label() {
            return new Annotation(isTyped ? "typed" : "console", start, end, BoardWatch.shorten(text), isError);
        }

        private String transcribed() {
            return (isTyped ? "> " : "") + text + "\n";
        }
    }

    void add(Entry entry) {
        if (first.size() < FIRST_LINES && firstSize < FIRST_CHARACTERS) {
            first.add(entry);
            firstSize += entry.text().length();
            return;
        }
        last.add(entry);
        lastSize += entry.text().length() + 1;
        while (lastSize > LAST_CHARACTERS) {
            lastSize -= last.remove().text().length() + 1;
            dropped++;
        }
    }

    String transcript() {
        StringBuilder text = new StringBuilder();
        first.forEach(entry -> text.append(entry.transcribed()));
        if (dropped > 0) {
            text.append(gap(dropped)).append('\n');
        }
        last.forEach(entry -> text.append(entry.transcribed()));
        return text.toString();
    }

    /** The lines as labels on the trace's time axis. */
    List<Annotation> labels() {
        List<Annotation> labels =
                new ArrayList<>(first.stream().map(Entry::label).toList());
        List<Entry> drawn =
                last.stream().skip(Math.max(0, last.size() - LAST_DRAWN)).toList();
        long missing = dropped + last.size() - drawn.size();
        if (missing > 0) {
            long from = first.get(first.size() - 1).end();
            labels.add(
                    new Annotation("console", from, Math.max(from, drawn.get(0).start()), gap(missing), false));
        }
        drawn.forEach(entry -> labels.add(entry.label()));
        return labels;
    }

    private static String gap(long lines) {
        return "[earlier text dropped: " + Plural.of(lines, "line") + "]";
    }
}
