package dev.busbench.reports.internal.allure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializerBase;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.record.internal.Evidence;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.verdict.internal.Outcome;
import dev.busbench.verdict.internal.Ruling;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.AllureResultsWriter;
import io.qameta.allure.junitplatform.AllureJunitPlatform;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.TestResult;
import io.qameta.allure.model.TestResultContainer;
import java.io.InputStream;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** One run's Allure results, on a lifecycle of their own. Each result has the outcome and message of the run record. */
public final class AllureResults implements AllureResultsWriter {

    private final BiConsumer<String, WholeFile.Content> files;
    private final AllureLifecycle lifecycle = new AllureLifecycle(this);
    private final AllureListener listener = new AllureListener(lifecycle);
    private final StepLog steps = new StepLog();
    private final ObjectMapper json = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .addModule(new SimpleModule().addSerializer(Enum.class, new LowerCase()))
            .build();

    /** What the test that the adapter is finishing ended with. */
    private @Nullable Throwable thrown;

    /** Results go to {@code files}, by their name in the run's folder. */
    public AllureResults(BiConsumer<String, WholeFile.Content> files) {
        this.files = files;
    }

    public AllureListener listener() {
        return listener;
    }

    /** What this hears is listed in the results that are added later. */
    public StepLog steps() {
        return steps;
    }

    public TestExecutionListener adapter() {
        return new AllureJunitPlatform(lifecycle) {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                thrown = result.getThrowable().orElse(null);
                try {
                    super.executionFinished(test, result);
                } finally {
                    thrown = null;
                }
            }
        };
    }

    /** Writes the result of a test that JUnit did not run. */
    public void add(Evidence evidence) {
        String uuid = UUID.randomUUID().toString();
        TestResult result = new TestResult()
                .setUuid(uuid)
                .setSteps(steps.take(TestRecord.tracePath(evidence.test())))
                .setFullName(evidence.test().profile() + " " + evidence.test().name());
        conclude(result, evidence.outcome(), evidence.message());
        lifecycle.scheduleTestCase(result);
        lifecycle.startTestCase(uuid);
        listener.testJudged(evidence);
        lifecycle.stopTestCase(uuid);
        lifecycle.writeTestCase(uuid);
    }

    /** Writes the result of a test that JUnit never finished, or of something that befell the run. */
    public void add(TestRecord test, @Nullable String html) {
        write(resultOf(test, html).setSteps(steps.take(test.trace())));
    }

    /** The same, for a test whose start is known. */
    public void add(TestRecord test, String html, Instant start) {
        write(resultOf(test, html)
                .setStart(start.toEpochMilli())
                .setStop(start.plusNanos(test.wallNs()).toEpochMilli()));
    }

    private static TestResult resultOf(TestRecord test, @Nullable String html) {
        TestResult result = new TestResult()
                .setDescriptionHtml(html)
                .setHistoryId(historyId(test.group(), test.name()))
                .setUuid(UUID.randomUUID().toString())
                .setName(test.name())
                .setFullName(test.group() + " " + test.name());
        AllureGroups.file(result, test.profile(), TestName.kind(test.suite(), test.dut()));
        conclude(result, test.verdict(), test.message());
        return result;
    }

    static String historyId(String group, String name) {
        return UUID.nameUUIDFromBytes((group + name).getBytes(UTF_8)).toString();
    }

    /** Writes what Allure shows about the run as a whole. */
    public void describe(Map<String, String> environment) {
        Properties properties = new Properties();
        properties.putAll(environment);
        put("environment.properties", out -> properties.store(out, null));
        put(AllureListener.CATEGORIES, out -> out.write(AllureListener.categories()));
    }

    @Override
    public void write(TestResult result) {
        if (thrown != null) {
            Ruling ruling = ThrownFacts.ruling(thrown);
            conclude(result, ruling.outcome(), ruling.message());
        }
        put(result.getUuid() + "-result.json", out -> json.writeValue(out, result));
    }

    @Override
    public void write(TestResultContainer container) {
        // The adapter makes one for every test and class; only those with fixtures show in a report.
        if (!container.getBefores().isEmpty() || !container.getAfters().isEmpty()) {
            put(container.getUuid() + "-container.json", out -> json.writeValue(out, container));
        }
    }

    @Override
    public void write(String source, InputStream attachment) {
        put(source, attachment::transferTo);
    }

    private static void conclude(TestResult result, Outcome outcome, String message) {
        // Allure has one status for these and for a bench error, so its categories go by the message.
        String mark = outcome == Outcome.INCONCLUSIVE || outcome == Outcome.ABORTED ? outcome + ": " : "";
        result.setStatus(AllureListener.status(outcome));
        if (outcome != Outcome.PASS) {
            StatusDetails details = Objects.requireNonNullElseGet(result.getStatusDetails(), StatusDetails::new);
            result.setStatusDetails(details.setMessage(message.startsWith(mark) ? message : mark + message));
        }
    }

    private void put(String name, WholeFile.Content content) {
        files.accept(RunFolder.RESULTS + "/" + name, content);
    }

    /** Jackson's own lower-casing follows the locale, and in Turkish spoils {@code FAILED}. */
    private static final class LowerCase extends ToStringSerializerBase {
        private static final long serialVersionUID = 1L;

        LowerCase() {
            super(Enum.class);
        }

        @Override
        public String valueToString(Object constant) {
            return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT);
        }
    }
}
