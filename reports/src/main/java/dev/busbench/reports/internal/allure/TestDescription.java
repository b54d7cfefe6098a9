package dev.busbench.reports.internal.allure;

import dev.busbench.output.internal.Plural;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.reports.internal.chart.Histogram;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.reports.internal.markup.Pages;
import dev.busbench.reports.internal.markup.VerdictRow;
import dev.busbench.reports.internal.waveform.KeptTrace;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Violation;
import dev.busbench.timing.Distribution;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Fact;
import dev.busbench.verdict.internal.Outcome;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A test's waveform and tables, which Allure shows on the test's page. */
public final class TestDescription {
    private static final int VIOLATIONS_SHOWN = 3;

    private TestDescription() {}

    /** A timing's histogram. */
    public record Drawing(String name, String svg) {}

    /** A test with its evidence. It links to the viewer only if the run's folder {@code keepsTrace}. */
    public static String of(Evidence evidence, String waveform, boolean keepsTrace) {
        Map<String, Object> values = new HashMap<>();
        values.put("waveform", waveform);
        if (keepsTrace) {
            values.put("viewer", RunFolder.viewerPath(evidence.test()));
            values.put("trace", TestRecord.tracePath(evidence.test()));
            values.put("remarks", new KeptTrace(evidence).remarks());
        }
        values.put("isCutShort", evidence.outcome().isCutShort());
        values.put("isError", evidence.outcome() == Outcome.ERROR);
        values.put("transactions", Plural.of(evidence.judgement().transactions(), "transaction"));
        values.put(
                "rules",
                evidence.judgement().rules().stream()
                        .sorted(Comparator.comparing(RuleResult::verdict).reversed())
                        .map(TestDescription::row)
                        .toList());
        values.put("notJudged", notJudged(evidence.ruling().notJudged()));
        values.put(
                "measurements",
                evidence.measurements().stream()
                        .map(one -> VerdictRow.of(
                                one.verdict(), one.name(), format(one.limits().unit(), one.value()), one.limits()))
                        .toList());
        values.put(
                "timings",
                evidence.timings().stream()
                        .map(timing -> row(timing, evidence.verdictOf(timing)))
                        .toList());
        values.put(
                "histograms",
                evidence.timings().stream()
                        .filter(timing -> timing.count() > 0)
                        .map(timing -> new Drawing(timing.name(), Histogram.svg(timing)))
                        .toList());
        return Pages.fill(TestDescription.class, "evidence.ftlh", values);
    }

    /** The timings and measurements of a test over all rounds of a soak. */
    public static String ofSum(TestRecord test) {
        return Pages.fill(TestDescription.class, "sum.ftlh", Map.of("timings", timings(test)));
    }

    /** What the record alone says of a test, under a line that names what is {@code lost}. */
    public static String ofRecord(TestRecord test, String lost) {
        Map<String, Object> values = new HashMap<>();
        values.put("lost", lost);
        values.put("transactions", Plural.of(test.transactions(), "transaction"));
        values.put(
                "rules",
                test.rules().stream()
                        .map(rule -> VerdictRow.of(rule.verdict(), rule.id(), rule.checked(), rule.failures()))
                        .toList());
        values.put("notJudged", notJudged(test.notJudged()));
        values.put(
                "measurements",
                test.measurements().stream().map(TestDescription::row).toList());
        values.put("timings", timings(test));
        values.put("answers", test.answers());
        return Pages.fill(TestDescription.class, "recorded.ftlh", values);
    }

    /** The rule table shows which rules were not observed, and the test's message why it was skipped. */
    private static List<String> notJudged(List<Fact> facts) {
        return NotJudged.lines(
                facts.stream().filter(fact -> fact.kind().isAboutTraffic()).toList());
    }

    private static List<VerdictRow> timings(TestRecord test) {
        return test.timings().stream().map(TestDescription::row).toList();
    }

    private static VerdictRow row(TimingRecord sum) {
        Unit unit = new Unit(sum.unit());
        return VerdictRow.of(
                sum.verdict(),
                sum.name(),
                sum.count(),
                format(unit, sum.min()),
                format(unit, sum.mean()),
                format(unit, sum.max()));
    }

    private static VerdictRow row(MeasurementRecord one) {
        Unit unit = new Unit(one.unit());
        return VerdictRow.of(
                one.verdict(),
                one.name(),
                format(unit, one.value()),
                format(unit, one.low()),
                format(unit, one.high()));
    }

    private static VerdictRow row(RuleResult result) {
        List<Violation> places = result.violations().isEmpty() ? result.doubts() : result.violations();
        return VerdictRow.of(result.verdict(), result.rule().label(), result.checked(), result.failures())
                .noting(
                        result.rule().text(),
                        places.stream()
                                .limit(VIOLATIONS_SHOWN)
                                .map(Violation::toString)
                                .toList());
    }

    private static VerdictRow row(Distribution timing, Verdict verdict) {
        Unit unit = timing.unit();
        return VerdictRow.of(
                verdict,
                timing.name(),
                timing.count(),
                format(unit, timing.min()),
                format(unit, timing.mean()),
                format(unit, timing.p99()),
                format(unit, timing.max()),
                timing.limits(),
                format(unit, timing.margin()));
    }

    private static String format(Unit unit, @Nullable Double value) {
        return value != null && Double.isFinite(value) ? unit.format(value) : "–";
    }
}
