package dev.busbench.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.bench.BenchException;
import dev.busbench.input.InputException;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.record.internal.ComparisonRecord;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.allure.AllurePage;
import dev.busbench.reports.internal.allure.AllureResults;
import dev.busbench.reports.internal.allure.StepLog;
import dev.busbench.reports.internal.allure.TestDescription;
import dev.busbench.reports.internal.baseline.Comparison;
import dev.busbench.reports.internal.baseline.ComparisonView;
import dev.busbench.reports.internal.folder.HistoryFiles;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.reports.internal.folder.StoredRun;
import dev.busbench.reports.internal.folder.TraceFile;
import dev.busbench.reports.internal.folder.TransactionFile;
import dev.busbench.reports.internal.markup.Pages;
import dev.busbench.reports.internal.summary.FigureHistory;
import dev.busbench.reports.internal.summary.FirstPage;
import dev.busbench.reports.internal.viewer.ViewerPage;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.run.internal.Runner;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a run's folder: {@code record.json}, {@code junit.xml}, {@code allure-results/}, the page and the traces. */
public final class RunReport {
    private final RunFolder folder;
    private final AllureResults results = new AllureResults(this::write);
    private final FirstPage firstPage = new FirstPage();
    private Map<String, byte[]> history;
    private @Nullable BenchException failure;

    /**
     * Creates the folder, and removes what an earlier run wrote there.
     *
     * @throws InputException if it cannot be written, or a file that busbench did not write is in the way
     */
    public RunReport(Path folder) {
        this(folder, List.of());
    }

    /** The same, for the report on a capture. It refuses a folder whose earlier run the capture belongs to. */
    public RunReport(Path folder, Path capture) {
        this(folder, List.of(capture));
    }

    private RunReport(Path folder, List<Path> inputs) {
        this.history = StoredRun.historyOf(folder);
        this.folder = new RunFolder(folder, inputs);
    }

    /** Carries on the history of a run's folder or a baseline, unless the report has one already. */
    public void continueFrom(Path earlier) {
        if (history.isEmpty()) {
            history = StoredRun.historyOf(earlier);
        }
    }

    /** The run in this folder, whose traces have been written. */
    public StoredRun stored(RunRecord record) {
        return new StoredRun(folder.resolve(""), record);
    }

    /** Adds the comparison with a baseline to the report, and returns the record with it. */
    public RunRecord compare(RunRecord record, StoredRun baseline, double tolerance) {
        ComparisonRecord found;
        ComparisonView view;
        try {
            Comparison comparison = new Comparison(baseline, stored(record), tolerance);
            found = comparison.record();
            view = comparison.view();
        } catch (InputException e) {
            // The run's own results are still worth writing.
            found = new ComparisonRecord(
                    baseline.path().toString(),
                    Outcome.ERROR,
                    tolerance,
                    List.of("nothing was compared: " + e.getMessage()),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of());
            view = new ComparisonView(found);
        }
        byte[] page = view.page().getBytes(UTF_8);
        write(RunFolder.COMPARISON, out -> out.write(page));
        add(found.asTest(), view.entry());
        return record.with(found);
    }

    /** Adds a test that did not pass in one round of a soak. */
    public void addFailure(Evidence evidence) {
        addCapture(evidence);
    }

    /** Adds a test's sum over the rounds of a soak. */
    public void addSum(TestRecord test) {
        add(test, TestDescription.ofSum(test));
    }

    /** Follows a run, and writes each test's trace and result as it ends. */
    public void attachTo(Runner runner) {
        // If warming up fails, so will the real thing, which reports it.
        Thread warmUp = new Thread(
                new FutureTask<>(() -> {
                    AllurePage.warmUp();
                    return true;
                }),
                "report warm-up");
        warmUp.setDaemon(true);
        warmUp.start();
        runner.listenToJunit(results.adapter()).listen(new BenchListener() {
            @Override
            public void stepStarted(TestName test, String step) {
                results.listener().stepStarted(test, step);
            }

            @Override
            public void stepFinished(TestName test, Outcome outcome) {
                results.listener().stepFinished(test, outcome);
            }

            @Override
            public void testUnfinished(TestRecord test) {
                add(test, null);
            }

            @Override
            public void testJudged(Evidence evidence) {
                writeTrace(evidence);
                attempt(RunFolder.RESULTS, () -> results.listener().testJudged(evidence));
            }
        });
    }

    private void add(TestRecord test, @Nullable String html) {
        attempt(RunFolder.RESULTS, () -> results.add(test, html));
    }

    /** Hears the steps of a run, which {@link #addKept} then lists. */
    public StepLog steps() {
        return results.steps();
    }

    /** Writes a test's trace and files alone, which is quick. {@link #addKept} draws them later. */
    public void keepTrace(Evidence evidence) {
        write(TestRecord.tracePath(evidence.test()), out -> TraceFile.write(evidence, out));
        evidence.files()
                .forEach((name, text) ->
                        write(RunFolder.attachmentPath(evidence.test(), name), out -> out.write(text.getBytes(UTF_8))));
    }

    /** Writes the record alone, and throws a {@link BenchException} if it or any file before it could not be written. */
    public void keepRecord(RunRecord record) {
        keepRecord(RunFolder.RECORD, out -> out.write(RecordJson.write(record).getBytes(UTF_8)));
    }

    /** The same, for a record in another form. */
    public void keepRecord(String name, WholeFile.Content content) {
        write(name, content);
        if (failure != null) {
            throw failure;
        }
    }

    /** Adds a finished test of which nothing but its record is left; {@code lost} says so on its page. */
    public void addRecorded(TestRecord test, Instant start, String lost) {
        attempt(RunFolder.RESULTS, () -> results.add(test, TestDescription.ofRecord(test, lost), start));
    }

    /** Adds a finished test, with the evidence that was given to {@link #keepTrace} if it has any. */
    public void addKept(TestRecord test, @Nullable Evidence evidence) {
        if (evidence != null) {
            writeViews(evidence);
        }
        if (evidence != null && evidence.outcome() == test.verdict()) {
            attempt(RunFolder.RESULTS, () -> results.add(evidence));
        } else {
            add(test, null);
        }
    }

    /** Adds a capture that was judged with no runner. */
    public void addCapture(Evidence evidence) {
        writeTrace(evidence);
        attempt(RunFolder.RESULTS, () -> results.add(evidence));
    }

    /**
     * Writes the rest, the record first.
     *
     * @throws BenchException if any file of the run could not be written; the others are still there
     */
    public void finish(RunRecord record) {
        finish(record, Map.of());
    }

    /** The same, with more facts for the report's first page. */
    public void finish(RunRecord record, Map<String, String> facts) {
        write(RunFolder.RECORD, out -> out.write(RecordJson.write(record).getBytes(UTF_8)));
        write(RunFolder.JUNIT, out -> out.write(JunitXml.of(record).getBytes(UTF_8)));
        record.unexplainedVerdict().ifPresent(entry -> add(entry, null));
        Map<String, String> environment = environment(record, facts);
        results.describe(environment);
        FigureHistory figures = FigureHistory.with(record, history.remove(HistoryFiles.FIGURES));
        write(
                HistoryFiles.AFTER + HistoryFiles.FIGURES,
                out -> out.write(
                        RecordJson.write(figures).replaceAll("\n *", "").getBytes(UTF_8)));
        write(
                RunFolder.FIRST_PAGE,
                out -> out.write(firstPage.html(record, environment, figures).getBytes(UTF_8)));
        history.forEach((name, content) -> write(HistoryFiles.BEFORE + name, out -> out.write(content)));
        attempt(RunFolder.PAGE, () -> {
            Path page = folder.claim(RunFolder.PAGE);
            try {
                new AllurePage("busbench: " + record.verdict(), environment, this::write)
                        .generate(folder.resolve(RunFolder.RESULTS), Objects.requireNonNull(page.getParent()));
            } catch (RuntimeException e) {
                Files.deleteIfExists(page);
                throw e;
            }
        });
        if (failure != null) {
            throw failure;
        }
    }

    /** The first page of a run of which nothing but its record is left. It writes nothing. */
    public static String firstPageOf(RunRecord record, Map<String, String> facts) {
        return new FirstPage().html(record, environment(record, facts), FigureHistory.with(record, null));
    }

    private static Map<String, String> environment(RunRecord record, Map<String, String> facts) {
        Map<String, String> environment = new LinkedHashMap<>(facts);
        environment.putAll(Environment.of(record));
        return environment;
    }

    /** The page that opens on what failed. It exists once {@link #finish} has returned. */
    public Path firstPage() {
        return folder.resolve(RunFolder.FIRST_PAGE);
    }

    /** The Allure report, a single HTML file. It exists once {@link #finish} has returned. */
    public Path page() {
        return folder.resolve(RunFolder.PAGE);
    }

    private void writeTrace(Evidence evidence) {
        keepTrace(evidence);
        writeViews(evidence);
    }

    private void writeViews(Evidence evidence) {
        attempt(RunFolder.FIRST_PAGE, () -> firstPage.add(evidence));
        write(
                TransactionFile.pathBeside(TestRecord.tracePath(evidence.test())),
                out -> out.write(TransactionFile.write(evidence.annotations()).getBytes(UTF_8)));
        write(RunFolder.viewerPath(evidence.test()), out -> writeViewer(evidence, out));
    }

    private static void writeViewer(Evidence evidence, OutputStream out) throws IOException {
        try {
            ViewerPage.of(evidence).writeTo(out);
        } catch (ViewerPage.TooLargeException e) {
            // The run is sound, and the report's link must lead somewhere.
            Map<String, String> values =
                    Map.of("reason", String.valueOf(e.getMessage()), "trace", TestRecord.tracePath(evidence.test()));
            out.write(Pages.fill(RunReport.class, "too-large.ftlh", values).getBytes(UTF_8));
        }
    }

    private void write(String name, WholeFile.Content content) {
        attempt(name, () -> folder.write(name, content));
    }

    /** Keeps a failure for {@link #finish}: thrown now, it would change a test's outcome, or JUnit would swallow it. */
    private void attempt(String name, Writing writing) {
        try {
            writing.run();
        } catch (IOException | RuntimeException e) {
            if (failure == null) {
                Path file = folder.resolve(name);
                String why = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                        .filter(IOException.class::isInstance)
                        .findFirst()
                        .map(cause ->
                                InputException.of(file, (IOException) cause).getMessage())
                        .orElse(file + ": " + e);
                failure = new BenchException("cannot write " + why, e);
            }
        }
    }

    @FunctionalInterface
    private interface Writing {
        void run() throws IOException;
    }
}
