package dev.busbench.reports.internal.baseline;

import dev.busbench.record.internal.ComparisonRecord;
import dev.busbench.record.internal.ComparisonRecord.Drift;
import dev.busbench.reports.internal.markup.Pages;
import dev.busbench.reports.internal.markup.VerdictRow;
import dev.busbench.timing.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A comparison as it is shown: in the report's entry, and on a page of its own. */
public final class ComparisonView {
    private static final int MOST_VIEWS_OF_A_KIND = 4;

    private final Map<String, Object> values;

    /** Two waveforms as SVG. */
    public record Pair(String caption, String before, String now) {}

    /** The findings with no waveforms. */
    public ComparisonView(ComparisonRecord found) {
        this(found, List.of());
    }

    ComparisonView(ComparisonRecord found, List<SideBySide> views) {
        List<Pair> pairs = Stream.of(true, false)
                .flatMap(drift ->
                        views.stream().filter(view -> view.isDrift() == drift).limit(MOST_VIEWS_OF_A_KIND))
                .map(view ->
                        new Pair(view.caption(), view.svg(view.before(), "baseline"), view.svg(view.now(), "this run")))
                .toList();
        List<VerdictRow> drifts = found.figures().stream()
                .sorted(Comparator.comparing(Drift::verdict).reversed())
                .map(ComparisonView::row)
                .toList();
        values = Map.of("verdict", found.verdict(), "lines", found.lines(), "pairs", pairs, "drifts", drifts);
    }

    /** A whole page. */
    public String page() {
        return Pages.fill(ComparisonView.class, "page.ftlh", values);
    }

    /** The description of the report's entry, which links to the page. */
    public String entry() {
        return Pages.fill(ComparisonView.class, "entry.ftlh", values);
    }

    private static VerdictRow row(Drift drift) {
        Unit unit = new Unit(drift.unit());
        return VerdictRow.of(
                        drift.verdict(),
                        drift.name(),
                        unit.format(drift.before()),
                        unit.format(drift.now()),
                        drift.change(),
                        "±" + unit.format(drift.allowed()))
                .noting(drift.test(), List.of());
    }
}
