package dev.busbench.reports.internal.allure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.bench.BenchException;
import dev.busbench.format.Captures;
import dev.busbench.input.InputException;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.TestName;
import dev.busbench.reports.internal.waveform.Excerpt;
import dev.busbench.reports.internal.waveform.Waveform;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.run.internal.FileTest;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import dev.busbench.verdict.internal.Outcome;
import io.qameta.allure.Allure;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.util.PropertiesUtils;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;

/** Adds steps and evidence to the test that Allure's JUnit adapter has open. */
public final class AllureListener implements BenchListener {
    static final String CATEGORIES = "categories.json";

    private final AllureLifecycle lifecycle;
    private final boolean keepsWholeTraces;

    /** For Maven and IDEs, where the adapter registers itself and writes to {@code allure.results.directory}. */
    public AllureListener() {
        this.lifecycle = Allure.getLifecycle();
        this.keepsWholeTraces = false;
        Path results = Path.of(
                PropertiesUtils.loadAllureProperties().getProperty("allure.results.directory", "allure-results"));
        try {
            // A project's own categories win.
            if (Files.notExists(Files.createDirectories(results).resolve(CATEGORIES))) {
                Files.write(results.resolve(CATEGORIES), categories());
            }
        } catch (IOException e) {
            throw new BenchException(
                    "cannot write " + InputException.of(results, e).getMessage(), e);
        }
    }

    AllureListener(AllureLifecycle lifecycle) {
        this.lifecycle = lifecycle;
        this.keepsWholeTraces = true;
    }

    static byte[] categories() throws IOException {
        try (InputStream in = Objects.requireNonNull(AllureListener.class.getResourceAsStream(CATEGORIES))) {
            return in.readAllBytes();
        }
    }

    /** Allure has no word for inconclusive; a category tells it from a broken bench. */
    static Status status(Outcome outcome) {
        return switch (outcome) {
            case PASS -> Status.PASSED;
            case FAIL -> Status.FAILED;
            case SKIPPED -> Status.SKIPPED;
            case INCONCLUSIVE, ERROR, ABORTED -> Status.BROKEN;
        };
    }

    @Override
    public void stepStarted(TestName test, String step) {
        lifecycle.startStep(UUID.randomUUID().toString(), new StepResult().setName(step));
    }

    @Override
    public void stepFinished(TestName test, Outcome outcome) {
        lifecycle.updateStep(step -> step.setStatus(status(outcome)));
        lifecycle.stopStep();
    }

    @Override
    public void testJudged(Evidence evidence) {
        if (lifecycle.getCurrentTestCase().isEmpty()) {
            return;
        }
        TestName test = evidence.test();
        Excerpt excerpt = Excerpt.of(evidence);
        String waveform = Waveform.svg(evidence, excerpt);

        lifecycle.updateTestCase(result -> {
            result.setName(test.name()).setDescriptionHtml(TestDescription.of(evidence, waveform, keepsWholeTraces));
            AllureGroups.file(result, test.profile(), test.kind());
            if (FileTest.isOfFile(test)) {
                // JUnit knows it only by its place in the run.
                result.setFullName(test.group() + " " + test.name())
                        .setHistoryId(AllureResults.historyId(test.group(), test.name()));
            }
        });
        lifecycle.addAttachment("waveform", "image/svg+xml", ".svg", waveform.getBytes(UTF_8));
        Trace part = excerpt.bounded();
        if (!part.channels().isEmpty()) {
            // The page offers the download under this name.
            String name = "trace from " + Nanos.instant(part.start()) + " to " + Nanos.instant(part.end()) + ".vcd";
            lifecycle.addAttachment(name, "text/x-vcd", ".vcd", vcd(part));
        }
        evidence.files().forEach(this::attach);
    }

    /** Anything but a table is shown as plain text, so that no markup in it is run. */
    private void attach(String name, String text) {
        boolean isTable = name.toLowerCase(Locale.ROOT).endsWith(".csv");
        lifecycle.addAttachment(
                name, isTable ? "text/csv" : "text/plain", isTable ? ".csv" : ".txt", text.getBytes(UTF_8));
    }

    private static byte[] vcd(Trace trace) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Captures.writeVcd(trace, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
