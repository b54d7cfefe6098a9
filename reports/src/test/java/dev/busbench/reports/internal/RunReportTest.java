package dev.busbench.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busbench.bench.BenchException;
import dev.busbench.format.Captures;
import dev.busbench.input.InputException;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.PulseProfile.Pulser;
import dev.busbench.reports.internal.allure.AllureResults;
import dev.busbench.reports.internal.folder.RunFolder;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Channel;
import dev.busbench.verdict.internal.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class RunReportTest {
    private static final RunOptions OPTIONS =
            RunOptions.of(List.of(new PulseProfile()), Suite.REGRESSION, Side.BOTH, null, Map.of(), 1);

    @TempDir
    static Path whole;

    private static RunRecord record;

    @TempDir
    Path folder;

    @Test
    void anAttachedFileLiesBesideTheTraceAndInTheResults() throws IOException {
        for (String place : List.of("traces", "allure-results")) {
            try (Stream<Path> files = Files.list(whole.resolve(place))) {
                assertThat(files.filter(file -> file.toString().endsWith(".csv"))
                                .toList())
                        .singleElement()
                        .satisfies(file -> assertThat(Files.readString(file)).isEqualTo("width\r\n5 µs\r\n"));
            }
        }
    }

    @BenchTest(profile = "pulse", suite = Suite.PROTOCOL)
    static class EveryOutcome {
        @Test
        void passes(Pulser pulser, Steps steps, Measurements measurements) {
            steps.attach("log.csv", "width\r\n5 µs\r\n");
            steps.step("outer", () -> steps.step("inner", () -> pulser.pulse(5)));
            measurements.check("duty", Quantity.percent(50), Limits.atMost(Quantity.percent(60)));
        }

        @Test
        void fails(Pulser pulser) {
            pulser.pulse(20);
        }

        @Test
        void breaks() {
            throw new BenchException(Sample.HOSTILE);
        }

        @Test
        void doubts() {
            throw new InconclusiveException("edges\nwere lost");
        }

        @Test
        @Disabled("no probe")
        void skips() {}
    }

    @BeforeAll
    static void runOnce() {
        RunReport report = new RunReport(whole);
        record = run(report);
        report.finish(record);
    }

    @Test
    void storesTheRecordAndEachWholeTrace() {
        assertThat(RecordJson.read(whole.resolve("record.json")).tests()).hasSize(5);
        assertThat(record.tests().stream().map(TestRecord::trace).filter(Objects::nonNull))
                .hasSize(4)
                .allSatisfy(
                        trace -> assertThat(Captures.open(whole.resolve(trace)).channels())
                                .extracting(Channel::name)
                                .contains("P"));
    }

    @Test
    void categoriesTellTheDeviceFromTheBench() throws IOException {
        Map<String, List<String>> categories = new HashMap<>();
        data(whole, "categories.json")
                .get("children")
                .forEach(
                        category -> categories.put(category.get("name").asText(), category.findValuesAsText("status")));

        assertThat(categories)
                .isEqualTo(Map.of(
                        "The device failed", List.of("failed"),
                        "The bench is broken", List.of("broken"),
                        "Inconclusive", List.of("broken"),
                        "Skipped", List.of("skipped")));
        assertThat(test("skips").get("statusMessage").asText()).isEqualTo("no probe");
        assertThat(test("fails").get("statusMessage").asText()).startsWith("rule short failed at 0.040 ms");
    }

    @Test
    void groupsEveryTestByProfileAndSuite() throws IOException {
        JsonNode profiles = data(whole, "suites.json").get("children");

        assertThat(profiles).hasSize(1);
        assertThat(profiles.at("/0/name").asText()).isEqualTo("pulse");
        assertThat(profiles.at("/0/children/0/name").asText()).isEqualTo("protocol (slaves)");
        assertThat(profiles.at("/0/children/0/children")).hasSize(5);
    }

    @Test
    void aTestHasItsStepsTablesAndAttachments() throws IOException {
        JsonNode test = test("passes");

        assertThat(test.at("/testStage/steps/0/steps/0/name").asText()).isEqualTo("inner");
        assertThat(test.at("/testStage/attachments").findValuesAsText("type"))
                .containsExactly("image/svg+xml", "text/x-vcd", "text/csv");
        assertThat(test.get("descriptionHtml").asText())
                .contains("Waveform of passes", "rule short", "at most 60 %", "Histogram of pulse &lt;width&gt;");
    }

    @Test
    void thePageLoadsNothingFromOutside() throws IOException {
        String page = Files.readString(whole.resolve("report/index.html"));

        assertThat(Pattern.compile("(?:src|href)=\"(.{5})")
                        .matcher(page)
                        .results()
                        .map(link -> link.group(1)))
                .containsOnly("data:");
        assertThat(page.contains("://")).isFalse();
        assertThat(page.substring(0, 300)).contains("default-src data: blob: ");
        assertThatThrownBy(() -> Class.forName("org.apache.http.client.HttpClient"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void junitXmlIsWellFormedWhateverAMessageHolds() throws Exception {
        var xml = Sample.parse(Files.readString(whole.resolve("junit.xml")));
        Element suite = (Element) xml.getElementsByTagName("testsuite").item(0);

        assertThat(Stream.of("tests", "failures", "errors", "skipped").map(suite::getAttribute))
                .containsExactly("5", "1", "2", "1");
        assertThat(suite.getTextContent())
                .contains("<script>alert('x')</script> & \"]]> \\u0000\\u001b\\ud800\\uffff µ\nnext");
    }

    @Test
    void aRunWithNoTestIsNotGreenOnACiServer() {
        assertThat(JunitXml.of(RunRecord.of(OPTIONS, "emulated", Instant.now(), List.of())))
                .contains("errors=\"1\"");
    }

    @Test
    void aSecondRunReplacesTheFirstAndNothingElse() throws IOException {
        RunReport first = new RunReport(folder);
        run(first);
        Path mine = Files.writeString(folder.resolve("traces/mine.vcd"), "mine");

        RunReport second = new RunReport(folder);
        second.addCapture(new Sample("CLK").toggle(0, 0, 900, 100).evidence(Outcome.INCONCLUSIVE));
        second.finish(record);

        assertThat(data(folder, "categories.json").at("/children/0/name").asText())
                .isEqualTo("Inconclusive");
        assertThat(data(folder, "suites.json").findValues("status")).hasSize(1);
        assertThat(folder.resolve("traces").toFile().list()).hasSize(4);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void neverRemovesTheCaptureThatItIsToReportOn() {
        new RunReport(folder).addCapture(new Sample("CLK").evidence(Outcome.FAIL));
        Path capture = folder.resolve(TestRecord.tracePath(Sample.NAME));

        assertThatThrownBy(() -> new RunReport(folder, capture))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("choose another folder");
        assertThat(capture).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"junit.xml", "report/index.html", "allure-results/other-result.json", "traces"})
    void refusesToReplaceOrMixInSomebodyElsesFile(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "mine");

        assertThatThrownBy(() -> new RunReport(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), "in the way");
        assertThat(file).hasContent("mine");
    }

    @Test
    void aFailedWriteSurfacesAtTheEndAndChangesNoVerdict() throws IOException {
        RunReport report = new RunReport(folder);
        Files.delete(folder.resolve("traces"));

        RunRecord ran = run(report);

        assertThatThrownBy(() -> report.finish(ran))
                .isInstanceOf(BenchException.class)
                .hasMessageContainingAll("cannot write", ".vcd");
        assertThat(RecordJson.read(folder.resolve("record.json")).tests())
                .extracting(TestRecord::verdict)
                .containsExactlyInAnyOrderElementsOf(EnumSet.range(Outcome.SKIPPED, Outcome.ERROR));
    }

    @Test
    void aFailureIsStillOneInATurkishLocale() {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            new AllureResults((name, content) -> assertDoesNotThrow(() -> content.writeTo(written)))
                    .add(new Sample("CLK").evidence(Outcome.FAIL));
        } finally {
            Locale.setDefault(before);
        }

        assertThat(written.toString(UTF_8)).contains("\"status\":\"failed\"");
    }

    private static RunRecord run(RunReport report) {
        Runner runner = Runner.of(BenchSource.find().emulated(), EveryOutcome.class);
        report.attachTo(runner);
        return runner.run(OPTIONS);
    }

    private static JsonNode test(String name) throws IOException {
        JsonNode leaf = data(whole, "suites.json").findParents("status").stream()
                .filter(node -> node.get("name").asText().startsWith(name))
                .findFirst()
                .orElseThrow();
        return data(whole, "test-cases/" + leaf.get("uid").asText() + ".json");
    }

    /** One of the files that the page embeds. */
    private static JsonNode data(Path run, String name) throws IOException {
        String page = Files.readString(run.resolve("report/index.html"));
        String key = "\"data/" + name + "\": \"";
        int start = page.indexOf(key) + key.length();
        return new ObjectMapper().readTree(Base64.getDecoder().decode(page.substring(start, page.indexOf('"', start))));
    }

    @Test
    void whatAKilledRunHalfWroteIsClearedByTheNext(@TempDir Path root) throws IOException {
        new RunFolder(root, List.of()).claim("traces/a.vcd");
        Files.createFile(root.resolve("traces/.a.vcd.4711.part"));
        Path foreign = Files.createFile(root.resolve("traces/.b.vcd.4711.part"));

        new RunFolder(root, List.of()).write(RunFolder.RECORD, out -> out.write('1'));

        assertThat(root.resolve("traces").toFile().listFiles()).containsExactly(foreign.toFile());
    }
}
