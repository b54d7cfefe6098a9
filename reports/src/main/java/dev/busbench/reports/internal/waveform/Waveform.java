package dev.busbench.reports.internal.waveform;

import dev.busbench.record.internal.Evidence;
import dev.busbench.reports.internal.markup.Markup;
import dev.busbench.reports.internal.markup.Palette;
import dev.busbench.reports.internal.markup.Svg;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Changes;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Signal;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws about one transaction of a test's trace, with its decoded labels and its first violation. */
public final class Waveform {
    private static final int WIDTH = 900;
    private static final int PAD = 16;
    private static final int HEADING = 42;
    private static final int TOP = 72;
    private static final int WIRE_PITCH = 30;
    private static final int LABEL_PITCH = 27;
    private static final int LINE_HEIGHT = 17;
    private static final int LONGEST_NAME = 22;
    private static final int MOST_ROWS = 8;
    private static final int MOST_MESSAGE_LINES = 4;

    private final Evidence evidence;
    private final Excerpt excerpt;
    private final Map<String, List<Annotation>> rows = new LinkedHashMap<>();
    private final TimeAxis axis;
    private final Svg svg = new Svg();

    /** The top of what is drawn next. */
    private int y;

    /** The top of the lanes. */
    private int lanes = TOP;

    private Waveform(Evidence evidence, Excerpt excerpt) {
        this.evidence = evidence;
        this.excerpt = excerpt;
        Span span = excerpt.span();
        evidence.annotations().stream()
                .filter(label -> label.end() >= span.from() && label.start() <= span.to())
                .sorted(Comparator.comparingInt(label -> Rows.rank(label.row())))
                .forEach(label -> rows.computeIfAbsent(label.row(), row -> new ArrayList<>())
                        .add(label));
        int longest = Stream.concat(excerpt.trace().channels().stream().map(Channel::name), rows.keySet().stream())
                .mapToInt(String::length)
                .reduce(Rows.NOTES.length(), Math::max);
        this.axis = new TimeAxis(span, PAD + Math.min(longest, LONGEST_NAME) * Svg.CHAR_WIDTH + 12, WIDTH - PAD);
    }

    /** A standalone SVG document. It loads nothing, and reads the same on a light page and a dark one. */
    public static String svg(Evidence evidence) {
        return svg(evidence, Excerpt.of(evidence));
    }

    public static String svg(Evidence evidence, Excerpt excerpt) {
        return new Waveform(evidence, excerpt).draw();
    }

    private String draw() {
        drawHeading();
        ConsoleExcerpt console = ConsoleExcerpt.of(evidence, excerpt.mark());
        // A test that failed at a step is explained by what the board said. Lines that stood still add nothing to that.
        boolean isConsoleFirst = excerpt.mark() == null
                && evidence.outcome() != Outcome.PASS
                && !console.lines().isEmpty();
        boolean hasLanes = !isConsoleFirst || hasEdges();
        if (isConsoleFirst) {
            y = console.draw(svg, HEADING + 4, PAD, WIDTH - PAD);
            lanes = y + TOP - HEADING + 10;
        }
        int bottom = y;
        if (hasLanes) {
            y = lanes;
            drawWires();
            drawLabels();
            y += 4;
            bottom = y;
            Optional.ofNullable(excerpt.mark()).ifPresent(this::drawMark);
        }
        if (!isConsoleFirst) {
            drawConsole(console);
        }
        int height = y + PAD - 2;
        Svg page = new Svg();
        page.rounded(0.5, 0.5, WIDTH - 1, height - 1, Palette.PANEL, Palette.BORDER);
        if (hasLanes) {
            axis.draw(page, lanes - 4, bottom);
        }
        page.add(svg);
        return page.document(WIDTH, height, "Waveform of " + evidence.test().name());
    }

    private boolean hasEdges() {
        Changes changes = excerpt.trace().changes();
        return changes.size() > changes.countUntil(excerpt.trace().start());
    }

    private void drawHeading() {
        String verdict = evidence.outcome().toString().toUpperCase(Locale.ROOT);
        double badge = verdict.length() * Svg.CHAR_WIDTH + 16;
        String colour = Palette.of(evidence.outcome());
        String group = Markup.shorten(evidence.test().group(), 44);
        double left = PAD + badge + 10;
        String name = Markup.shorten(evidence.test().name(), Svg.charsIn(WIDTH - PAD - left) - group.length() - 2);
        svg.rounded(PAD, 11, badge, 20, colour, colour);
        svg.bold(() -> {
            svg.text(PAD + badge / 2, 25, "middle", Palette.PANEL, verdict);
            svg.text(left, 25, "start", Palette.TEXT, name);
        });
        svg.text(WIDTH - PAD, 25, "end", Palette.MUTED, group);
        svg.stroke(Svg.line(1, 41.5, WIDTH - 1, 41.5), Palette.BORDER, 1);
    }

    private void drawWires() {
        for (int i = 0; i < excerpt.trace().channels().size(); i++) {
            Signal signal = excerpt.trace().signal(i);
            String name = signal.channel().name();
            boolean driven = LineChoice.isDriven(name);
            Mark mark = excerpt.mark();
            String colour = driven ? Palette.MUTED : Palette.TEXT;
            if (mark != null && mark.line().equalsIgnoreCase(name)) {
                colour = colour(mark);
                svg.fill(Svg.box(1, y, WIDTH - 2, WIRE_PITCH), colour, 0.1);
            }
            double middle = nextLane(name, colour, WIRE_PITCH);
            new WireLane(signal, axis, middle).draw(svg, driven ? Palette.DRIVEN : Palette.WIRE);
        }
        if (excerpt.trace().channels().isEmpty()) {
            remarkOnNoLine();
        } else if (excerpt.linesLeftOut() > 0) {
            remark("lines that also change here, and are only in the whole trace: " + excerpt.linesLeftOut());
        }
    }

    private void remarkOnNoLine() {
        Trace whole = evidence.trace();
        if (!whole.channels().isEmpty()) {
            boolean isKnown =
                    Trace.window(whole, excerpt.span().from(), excerpt.span().to())
                                    .size()
                            > 0;
            remark(
                    isKnown
                            ? "none of the " + whole.channels().size() + " lines changes"
                            : "no line has a known level here");
        } else if (rows.isEmpty()) {
            remark("the bench records no line, and the console is silent here");
        }
    }

    private void drawConsole(ConsoleExcerpt console) {
        if (!console.lines().isEmpty()) {
            y += 10;
            svg.stroke(Svg.line(1, y + 0.5, WIDTH - 1, y + 0.5), Palette.BORDER, 1);
            y = console.draw(svg, y + 4, PAD, WIDTH - PAD);
        }
    }

    private void drawLabels() {
        y += 4;
        rows.entrySet().stream().skip(Math.max(0, rows.size() - MOST_ROWS)).forEach(row -> {
            String colour = Rows.isTransactions(row.getKey()) ? Palette.TRANSACTION : Palette.WORD;
            new LabelLane(svg, axis, nextLane(row.getKey(), colour, LABEL_PITCH)).drawLabels(row.getValue(), colour);
        });
        List<Trace.TimedNote> notes = evidence.trace().notes().stream()
                .filter(note -> excerpt.span().contains(note.time())
                        && !note.note().text().isEmpty())
                .toList();
        if (!notes.isEmpty()) {
            new LabelLane(svg, axis, nextLane(Rows.NOTES, Palette.MUTED, LABEL_PITCH)).drawNotes(notes);
        }
    }

    private void drawMark(Mark mark) {
        String colour = colour(mark);
        int room = Svg.charsIn(WIDTH - 2 * PAD - 24);
        String heading = Markup.shorten(mark.heading(), room);
        List<String> message = wrap(mark.message(), room);
        double width =
                message.stream().mapToInt(String::length).reduce(heading.length(), Math::max) * Svg.CHAR_WIDTH + 24;
        double x = axis.x(mark.at());
        double left = Math.max(PAD, Math.min(x - width / 2, WIDTH - PAD - width));
        int top = y + 10;
        int height = (message.size() + 1) * LINE_HEIGHT + 14;
        if (excerpt.span().contains(mark.at())) {
            svg.dashed(Svg.line(x, lanes - 4, x, top), colour);
            List<Channel> lines = excerpt.trace().channels();
            IntStream.range(0, lines.size())
                    .filter(lane -> lines.get(lane).name().equalsIgnoreCase(mark.line()))
                    .forEach(lane -> svg.stroke(
                            "M" + Svg.number(x) + " " + (lanes + lane * WIRE_PITCH + 1)
                                    + "a14 14 0 0 0 0 28a14 14 0 0 0 0-28",
                            colour,
                            2));
        }
        svg.rounded(left, top, width, height, Palette.PANEL, colour);
        svg.bold(() -> svg.text(left + 12, top + 20, "start", colour, heading));
        for (int i = 0; i < message.size(); i++) {
            svg.text(left + 12, top + 20 + (i + 1) * LINE_HEIGHT, "start", Palette.TEXT, message.get(i));
        }
        y = top + height;
    }

    /** Names the next lane, and returns the height of its middle. */
    private double nextLane(String name, String colour, int pitch) {
        double middle = y + pitch / 2.0;
        svg.text(axis.left() - 12, middle + 4, "end", colour, Markup.shorten(name, LONGEST_NAME));
        y += pitch;
        return middle;
    }

    private void remark(String text) {
        svg.text(axis.left(), nextLane("", Palette.MUTED, LABEL_PITCH) + 4, "start", Palette.MUTED, text);
    }

    private static String colour(Mark mark) {
        return Palette.of(Outcome.of(mark.verdict()));
    }

    private static List<String> wrap(String text, int room) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip().replaceAll("\\s+", " ");
        while (rest.length() > room && lines.size() < MOST_MESSAGE_LINES - 1) {
            int space = rest.lastIndexOf(' ', room);
            int cut = space > 0 ? space : room;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        lines.add(Markup.shorten(rest, room));
        return lines;
    }
}
