package dev.busbench.reports.internal.baseline;

import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.folder.StoredRun;
import dev.busbench.reports.internal.waveform.Excerpt;
import dev.busbench.reports.internal.waveform.Span;
import dev.busbench.reports.internal.waveform.Waveform;
import dev.busbench.rule.Judgement;
import dev.busbench.trace.Annotation;
import dev.busbench.verdict.internal.Ruling;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The same transaction in the baseline and in the run, drawn to one scale.
 *
 * @param reach the least time to show from the transaction's start
 */
record SideBySide(String caption, boolean isDrift, Side before, Side now, int index, long reach) {
    private static final int MARGINS_IN_SPAN = 25;

    /** One test in one of the runs. */
    record Side(StoredRun run, TestRecord test, List<Annotation> transactions) {
        @Nullable
        String text(int index) {
            return index < transactions.size() ? transactions.get(index).text() : null;
        }

        Side only(String row) {
            return new Side(
                    run,
                    test,
                    transactions.stream()
                            .filter(label -> label.row().equals(row))
                            .toList());
        }

        /** That transaction; or the last, if there are fewer. */
        private Span span(int index) {
            if (transactions.isEmpty()) {
                return new Span(0, Math.max(1, test.benchNs()));
            }
            Annotation label = transactions.get(Math.min(index, transactions.size() - 1));
            return new Span(label.start(), Math.max(label.start() + 1, label.end()));
        }
    }

    /** From the transaction before the figure's worst value up to that value; with no such instant, the whole test. */
    static SideBySide ofDrift(String caption, Side before, Side now, @Nullable Long at) {
        long until = at == null ? Math.max(before.test().benchNs(), now.test().benchNs()) : at;
        long begun = at == null
                ? 0
                : now.transactions().stream()
                        .filter(label -> label.start() < until)
                        .count();
        int index = (int) Math.max(0, begun - 1);
        return new SideBySide(
                caption, true, before, now, index, until - now.span(index).from());
    }

    String svg(Side side, String title) {
        long length = Math.max(
                reach, Math.max(before.span(index).length(), now.span(index).length()));
        long margin = Math.max(1, length / MARGINS_IN_SPAN);
        long from = Math.max(0, side.span(index).from() - margin);
        Span span = new Span(from, from + length + 2 * margin);
        TestRecord test = side.test();
        Evidence evidence = new Evidence(
                new TestName(
                        "", test.className(), title + ": " + test.name(), test.profile(), test.suite(), test.dut()),
                new Ruling(test.verdict(), List.of(), List.of()),
                List.of(),
                side.run().trace(test, span),
                side.transactions(),
                new Judgement(0, List.of(), List.of(), 0),
                List.of(),
                List.of(),
                Map.of(),
                List.of());
        return Waveform.svg(evidence, Excerpt.of(evidence, span, null));
    }
}
