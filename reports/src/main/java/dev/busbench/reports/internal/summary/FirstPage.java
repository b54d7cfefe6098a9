package dev.busbench.reports.internal.summary;

import dev.busbench.record.internal.Cause;
import dev.busbench.record.internal.ComparisonRecord;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.NotJudged;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.RunWording;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.record.internal.TimingRecord;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.reports.internal.markup.Pages;
import dev.busbench.reports.internal.waveform.Waveform;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import dev.busbench.timing.Verdict;
import dev.busbench.verdict.internal.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page that the console names. It opens on what failed, and is one file with no script. */
public final class FirstPage {
    /** Each drawing takes time and room, and nobody reads this many. New causes get as many again. */
    private static final int MOST_DRAWN = 30;

    private final Map<List<String>, Picture> pictures = new HashMap<>();
    private final Map<String, Picture> byTrace = new HashMap<>();
    private final Set<List<Object>> causes = new HashSet<>();
    private boolean hasPass;

    /** What a test's evidence adds to its record. The links are relative to the page. */
    public record Picture(String waveform, String viewer, Map<String, String> files, Map<String, String> ruleTexts) {}

    /** One cause. {@code picture} is null if its test kept no trace. */
    public record Problem(
            String verdict,
            String title,
            String demand,
            String test,
            List<String> lines,
            List<String> others,
            @Nullable Picture picture) {}

    /** One row of figures. {@code plot} is empty until there are two runs. */
    public record Row(String verdict, String name, String value, String limits, long count, String plot) {}

    /** Draws a test that did not pass, and the first that did. */
    public void add(Evidence evidence) {
        boolean isPass = evidence.outcome() == Outcome.PASS;
        boolean isWanted = isPass
                ? !hasPass
                        && (evidence.judgement().transactions() > 0
                                || !evidence.annotations().isEmpty()
                                || evidence.trace().size() > 0)
                : evidence.outcome() != Outcome.SKIPPED;
        boolean isNew =
                isWanted && causes.add(Cause.key(TestRecord.of(evidence.test(), evidence.ruling(), 0, evidence)));
        if (isWanted && pictures.size() < (isNew ? 2 * MOST_DRAWN : MOST_DRAWN)) {
            hasPass |= isPass;
            TestName test = evidence.test();
            Map<String, String> files = new LinkedHashMap<>();
            files.put("trace.vcd", "../" + TestRecord.tracePath(test));
            evidence.files().keySet().forEach(name -> files.put(name, "../" + RunFolder.attachmentPath(test, name)));
            Map<String, String> texts = new HashMap<>();
            evidence.judgement()
                    .rules()
                    .forEach(result ->
                            texts.put(result.rule().label(), result.rule().text()));
            Picture picture = new Picture(Waveform.svg(evidence), "../" + RunFolder.viewerPath(test), files, texts);
            pictures.putIfAbsent(
                    List.of(test.group(), test.name(), evidence.outcome().toString(), isPass ? "" : evidence.message()),
                    picture);
            byTrace.put(TestRecord.tracePath(test), picture);
        }
    }

    /** A soak sums its rounds up under another name and message, and names the trace of the round that it quotes. */
    private Optional<Picture> pictureOf(TestRecord test) {
        String message = test.verdict() == Outcome.PASS ? "" : test.message();
        return Optional.ofNullable(pictures.get(
                        List.of(test.group(), test.name(), test.verdict().toString(), message)))
                .or(() -> Optional.ofNullable(test.trace()).map(byTrace::get));
    }

    /** The page. {@code about} has what there is to know of the run, by label. */
    public String html(RunRecord record, Map<String, String> about, FigureHistory history) {
        List<TestRecord> tests = Stream.concat(record.tests().stream(), record.unexplainedVerdict().stream())
                .toList();
        Map<String, Object> values = new HashMap<>();
        values.put("verdict", record.verdict().toString());
        values.put(
                "counts",
                RunWording.counts(record)
                        + Optional.ofNullable(record.soak())
                                .map(soak -> "; " + soak.failedRounds() + " of " + soak.rounds() + " rounds failed")
                                .orElse(""));
        values.put("about", about);
        values.put("problems", Cause.among(tests).stream().map(this::problem).toList());
        values.put("notJudged", NotJudged.lines(record.notJudged()));
        values.put("figures", rows(record, history));
        values.put("tests", tests);
        values.put(
                "comparison",
                Optional.ofNullable(record.comparison())
                        .map(found -> found.asTest().name())
                        .orElse(""));
        values.put(
                "samples",
                tests.stream()
                        .filter(test -> record.verdict() == Outcome.PASS)
                        .flatMap(test -> pictureOf(test).stream())
                        .limit(1)
                        .toList());
        values.put(
                "passed",
                record.rules().stream()
                        .filter(rule -> rule.verdict() == Verdict.PASS)
                        .count());
        return Pages.fill(FirstPage.class, "summary.ftlh", values);
    }

    private Problem problem(Cause cause) {
        TestRecord test = cause.test();
        Optional<Picture> picture = pictureOf(test);
        return new Problem(
                test.verdict().toString(),
                cause.title(),
                picture.map(own -> own.ruleTexts().getOrDefault(cause.title(), ""))
                        .orElse(""),
                "'" + test.name() + "' [" + test.group() + "]",
                test.message().lines().filter(line -> !line.isBlank()).toList(),
                cause.others(),
                picture.orElse(null));
    }

    private static List<Row> rows(RunRecord record, FigureHistory history) {
        List<FigureHistory.Figure> figures = history.latest().figures();
        boolean hasSeveral =
                figures.stream().map(FigureHistory.Figure::profile).distinct().count() > 1;
        Set<String> drifted = Stream.ofNullable(record.comparison())
                .flatMap(found -> found.drifted().stream())
                .map(ComparisonRecord.Drift::name)
                .collect(Collectors.toSet());
        Map<List<String>, Long> namesakes = figures.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.profile(), one.values().name()), Collectors.counting()));
        List<Row> rows = new ArrayList<>();
        for (FigureHistory.Figure figure : figures) {
            TimingRecord values = figure.values();
            List<FigureHistory.Run> runs = rows.size() < FigureHistory.MOST_FIGURES ? history.of(figure) : List.of();
            boolean isShared = namesakes.getOrDefault(List.of(figure.profile(), values.name()), 0L) > 1;
            rows.add(new Row(
                    values.verdict() == Verdict.PASS && drifted.contains(values.name())
                            ? "drifted"
                            : values.verdict().toString(),
                    (hasSeveral ? figure.profile() + ": " : "")
                            + values.name()
                            + (isShared ? inTest(record, figure) : ""),
                    range(values),
                    limits(values).toString(),
                    values.count(),
                    runs.size() < 2 ? "" : TrendPlot.svg(runs)));
        }
        rows.sort(Comparator.comparing(row -> row.verdict().equals("pass")));
        return rows;
    }

    private static String inTest(RunRecord record, FigureHistory.Figure figure) {
        return record.tests().stream()
                .filter(test -> FigureHistory.valuesOf(record, test)
                        .anyMatch(one -> new FigureHistory.Figure(test.profile(), one).isSame(figure)))
                .findFirst()
                .map(test -> ", as in '" + test.name() + "'")
                .orElse("");
    }

    private static Limits limits(TimingRecord values) {
        return new Limits(
                Objects.requireNonNullElse(values.low(), Double.NEGATIVE_INFINITY),
                Objects.requireNonNullElse(values.high(), Double.POSITIVE_INFINITY),
                new Unit(values.unit()));
    }

    static String range(TimingRecord values) {
        Unit unit = new Unit(values.unit());
        return Stream.of(values.min(), values.max())
                .map(unit::format)
                .distinct()
                .collect(Collectors.joining(" to "));
    }
}
