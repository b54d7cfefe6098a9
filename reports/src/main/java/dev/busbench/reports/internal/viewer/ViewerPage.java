package dev.busbench.reports.internal.viewer;

import dev.busbench.input.InputException;
import dev.busbench.output.internal.Plural;
import dev.busbench.record.internal.Evidence;
import dev.busbench.reports.internal.waveform.KeptTrace;
import dev.busbench.reports.internal.waveform.Mark;
import dev.busbench.reports.internal.waveform.Rows;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.RuleResult;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A capture with its labels and violations, as one HTML page. All text travels as packed data, never as markup. */
public final class ViewerPage {
    private static final int FORMAT = 1;
    private static final int MOST_CHANGES = 20_000_000;
    private static final int MOST_LABELS = 2_000_000;

    /** JavaScript's numbers are exact up to here, which is 104 days. */
    private static final long LONGEST = 1L << 53;

    private final String title;
    private final List<Channel> channels;
    private final List<PackedLane> wires;
    private final Map<Integer, String> lineByChannel = new HashMap<>();
    private final Map<String, PackedLane> rows = new LinkedHashMap<>();
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final Reading reading = new Reading();
    private List<Mark> marks = List.of();
    private String verdict = "";
    private String summary = "";
    private int labels;

    /** More than a browser can show. */
    public static final class TooLargeException extends InputException {
        private static final long serialVersionUID = 1L;

        private TooLargeException(String title, String amount) {
            super(title + ": too large for one page, with more than " + amount
                    + "; choose a part with --trigger and a window around it");
        }
    }

    /**
     * Reads the capture's edges and notes.
     *
     * @throws TooLargeException as soon as there are too many
     */
    public ViewerPage(String title, Capture capture) {
        this.title = title;
        this.channels = capture.channels();
        this.wires = Stream.generate(PackedLane::new).limit(channels.size()).toList();
        capture.stream(reading);
        reading.notes.forEach(this::annotate);
    }

    /** The page of one test. */
    public static ViewerPage of(Evidence evidence) {
        KeptTrace kept = new KeptTrace(evidence);
        ViewerPage page = new ViewerPage(evidence.test().name(), kept);
        evidence.annotations().forEach(page::annotate);
        page.conclude(evidence.outcome(), evidence.judgement(), evidence.timings(), evidence::verdictOf);
        if (page.marks.stream().noneMatch(mark -> evidence.message().contains(mark.message()))) {
            page.summary = (evidence.message() + "\n" + page.summary).strip();
        }
        kept.remarks().forEach(remark -> page.summary = (page.summary + "\n" + remark).strip());
        return page;
    }

    /** Adds a decoded label. */
    public void annotate(Annotation label) {
        if (++labels > MOST_LABELS) {
            throw new TooLargeException(title, MOST_LABELS / 1_000_000 + " million decoded labels");
        }
        int text = texts.computeIfAbsent(label.text(), unseen -> texts.size());
        rows.computeIfAbsent(label.row(), name -> new PackedLane())
                .label(label.start() - reading.origin, Math.max(0, label.end() - label.start()), text, label.isError());
    }

    /** Says that a channel carries a line of another name, so that the line's violations are marked on it. */
    public void assign(String line, Channel channel) {
        if (!line.equalsIgnoreCase(channel.name())) {
            lineByChannel.put(channels.indexOf(channel), line);
        }
    }

    /** Adds the verdict and the violations. */
    public void conclude(Outcome outcome, Judgement judgement, List<Distribution> timings) {
        conclude(outcome, judgement, timings, Distribution::verdict);
    }

    private void conclude(
            Outcome outcome,
            Judgement judgement,
            List<Distribution> timings,
            Function<Distribution, Verdict> verdicts) {
        verdict = outcome.name().toLowerCase(Locale.ROOT);
        if (outcome.isCutShort()) {
            summary = (outcome == Outcome.ERROR ? "The bench broke" : "The run was stopped")
                    + ", so this trace says nothing about the rules.";
            return;
        }
        marks = Mark.all(judgement, timings, verdicts);
        boolean hasBus = !judgement.rules().isEmpty() || judgement.transactions() > 0;
        summary = (hasBus ? Plural.of(judgement.transactions(), "transaction") : "")
                + judgement.with(Verdict.FAIL).stream()
                        .map(ViewerPage::failures)
                        .collect(Collectors.joining())
                + others(judgement);
        summary = summary.replaceFirst("^ · ", "");
    }

    /** The marks that are no rule's violations, so that the text adds up to the page's counter. */
    private String others(Judgement judgement) {
        long doubts =
                marks.stream().filter(mark -> mark.verdict() != Verdict.FAIL).count();
        long timings = marks.size()
                - doubts
                - judgement.rules().stream()
                        .mapToLong(rule -> rule.violations().size())
                        .sum();
        return (timings > 0 ? " · " + Plural.of(timings, "timing") + " out of limits" : "")
                + (doubts > 0 ? " · " + Plural.of(doubts, "place") + " in doubt" : "");
    }

    private static String failures(RuleResult result) {
        int kept = result.violations().size();
        return " · " + result.rule().label() + " failed "
                + (result.failures() == 1 ? "once" : result.failures() + " times")
                + (kept < result.failures() ? " (" + kept + " marked)" : "");
    }

    /** Writes the page. */
    public void writeTo(OutputStream out) throws IOException {
        Packer data = new Packer().number(FORMAT).text(title).text(verdict).text(summary);
        data.text(Long.toString(reading.origin)).number(reading.length).number(marks.size());
        for (Mark mark : marks) {
            data.signed(mark.at() - reading.origin)
                    .text(mark.line())
                    .text(mark.verdict().toString());
            data.text(mark.heading()).text(mark.message());
        }
        data.number(wires.size());
        for (int i = 0; i < wires.size(); i++) {
            wires.get(i).writeTo(data.text(channels.get(i).name()).text(lineByChannel.getOrDefault(i, "")));
        }
        data.number(texts.size());
        texts.keySet().forEach(data::text);
        data.number(rows.size());
        rows.keySet().stream()
                .sorted(Comparator.comparingInt(Rows::rank))
                .forEach(name -> Objects.requireNonNull(rows.get(name)).writeTo(data.text(name)));
        Template.write(data.encoded(), out);
    }

    /** Packs the stream, with times counted from its first. */
    private final class Reading implements EdgeSink {

        private final List<Annotation> notes = new ArrayList<>();
        private int changes;
        private long origin;
        private long length;

        @Override
        public void change(long time, int channel, Level level) {
            wires.get(channel).change(sinceOrigin(time), level);
            if (++changes > MOST_CHANGES) {
                throw new TooLargeException(title, MOST_CHANGES / 1_000_000 + " million changes");
            }
        }

        @Override
        public void note(long time, Note note) {
            length = sinceOrigin(time);
            if (!note.text().isEmpty()) {
                notes.add(new Annotation(Rows.NOTES, time, time, note.text(), false));
            }
        }

        @Override
        public void end(long time) {
            length = sinceOrigin(time);
        }

        private long sinceOrigin(long time) {
            // With no channel there is no first level, and the time runs from 0.
            if (changes == 0 && notes.isEmpty() && !channels.isEmpty()) {
                origin = time;
            }
            if (Long.compareUnsigned(time - origin, LONGEST) > 0) {
                throw new TooLargeException(title, "104 days");
            }
            return time - origin;
        }
    }
}
