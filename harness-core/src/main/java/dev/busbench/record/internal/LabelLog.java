package dev.busbench.record.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.rule.Judgement;
import dev.busbench.rule.Violation;
import dev.busbench.trace.Annotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;

/**
 * Keeps a test's decoded labels in bounded memory. A row that has too many keeps those at its start, around the first
 * violation and at its end. One label stands for each stretch between them, with a checksum for baselines to compare.
 */
public final class LabelLog implements Consumer<Annotation> {
    private static final int MOST_IN_ROW = 100_000;
    private static final String CUT = "[not kept: ";
    private static final long NOWHERE = Long.MAX_VALUE;

    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final int most;
    private final int inPart;
    private final long focus;

    private LabelLog(int most, long focus) {
        this.most = most;
        this.inPart = most / 20;
        this.focus = focus;
    }

    /** Judges, and adds the labels that are kept to a list. It judges again if those at the first violation were cut. */
    public static Judgement collect(Function<Consumer<Annotation>, Judgement> judging, List<Annotation> kept) {
        return collect(judging, kept, MOST_IN_ROW);
    }

    static Judgement collect(Function<Consumer<Annotation>, Judgement> judging, List<Annotation> kept, int most) {
        LabelLog log = new LabelLog(most, NOWHERE);
        Judgement judgement = judging.apply(log);
        long focus = judgement.firstViolation().map(Violation::at).orElse(NOWHERE);
        if (focus != NOWHERE && log.rows.values().stream().anyMatch(row -> row.isLong)) {
            log = new LabelLog(most, focus);
            judgement = judging.apply(log);
        }
        log.rows.values().forEach(row -> kept.addAll(row.finish()));
        return judgement;
    }

    /** Whether a label stands for many that were not kept. */
    public static boolean isCut(Annotation label) {
        return label.text().startsWith(CUT);
    }

    @Override
    public void accept(Annotation label) {
        rows.computeIfAbsent(label.row(), Row::new).add(label);
    }

    private final class Row {
        private final String name;
        private final List<Annotation> kept = new ArrayList<>();
        private final Deque<Annotation> recent = new ArrayDeque<>();
        private final CRC32 checksum = new CRC32();
        private boolean isLong;
        private boolean isPastFocus;
        private int wanted = inPart;
        private long cut;
        private long cutFrom;
        private long cutTo;

        Row(String name) {
            this.name = name;
        }

        void add(Annotation label) {
            if (isLong) {
                sift(label);
                return;
            }
            kept.add(label);
            if (kept.size() > most) {
                isLong = true;
                List<Annotation> all = List.copyOf(kept);
                kept.clear();
                all.forEach(this::sift);
            }
        }

        private void sift(Annotation label) {
            if (!isPastFocus && label.end() >= focus) {
                isPastFocus = true;
                finish();
                wanted = inPart;
            }
            if (wanted > 0) {
                wanted--;
                kept.add(label);
                return;
            }
            recent.add(label);
            if (recent.size() > inPart) {
                drop(recent.remove());
            }
        }

        private void drop(Annotation label) {
            cutFrom = cut == 0 ? label.start() : Math.min(cutFrom, label.start());
            cutTo = cut == 0 ? label.end() : Math.max(cutTo, label.end());
            cut++;
            checksum.update(label.text().getBytes(UTF_8));
            checksum.update(0);
        }

        List<Annotation> finish() {
            if (cut > 0) {
                String text = String.format(
                        Locale.ROOT, "%s%,d labels, all judged; checksum %08x]", CUT, cut, checksum.getValue());
                kept.add(new Annotation(name, cutFrom, cutTo, text, false));
                cut = 0;
                checksum.reset();
            }
            kept.addAll(recent);
            recent.clear();
            return kept;
        }
    }
}
