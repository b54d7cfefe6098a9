package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.format.Captures;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.viewer.ViewerPage;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleResult;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.testing.Browser;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.TraceRecorder;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The viewer's page, used in a real browser. */
class ViewerTest extends ViewerInBrowser {
    private static final String MOTOR = "pic-motor-bus";

    @Test
    void zoomsAndPansByKeysButtonsWheelDragAndOverview() throws IOException {
        show(new ViewerPage("clock", clock(1000, 100)), "");
        assertThat(view("span")).isEqualTo(100_000);
        browser.keys("+");
        browser.click("#zoom-in");
        assertThat(List.of(view("from"), view("span"))).containsExactly(37_500.0, 25_000.0);
        browser.keys(Browser.RIGHT + Browser.RIGHT + Browser.LEFT);
        assertThat(view("from")).isCloseTo(42_500, within(1.0));
        browser.drag(x(55_000), x(50_000), y(0));
        assertThat(view("from")).isCloseTo(47_500, within(50.0));

        int under = x(52_000);
        browser.wheel(under, y(0), -200);
        assertThat(view("span")).isEqualTo(12_500);
        assertThat(x(52_000)).isCloseTo(under, within(2));

        browser.click(
                20, browser.evaluate("overview.getBoundingClientRect().top + 9").asInt());
        assertThat(view("from")).isZero();
        browser.keys("f");
        assertThat(view("span")).isEqualTo(100_000);
    }

    @Test
    void cursorsSnapToEdgesAndStayExactLateInALongCapture() throws IOException {
        long origin = 1_700_000_000_000_000_001L;
        long late = Nanos.seconds(30 * 86_400);
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("CLK")));
        recorder.change(origin, 0, Level.LOW);
        recorder.change(origin + late, 0, Level.HIGH);
        recorder.change(origin + late + 4001, 0, Level.LOW);
        show(new ViewerPage("long", recorder.traceUntil(origin + 2 * late)), "#t=" + (origin + late) + "&span=20000");

        browser.click(x(late) + 5, y(0));
        browser.holding(Browser.SHIFT, () -> browser.click(x(late + 4001) - 5, y(0)));
        assertThat(browser.text("#cursor-a")).isEqualTo("1702592000.000000001 s");
        assertThat(browser.text("#delta")).isEqualTo("4.001 µs");
        assertThat(browser.text("#frequency")).isEqualTo("249.938 kHz");
        assertThat(browser.text("#pointed")).isEqualTo("CLK high for 4.001 µs");

        browser.drag(x(late + 4001), x(late) + 8, y(0));
        assertThat(browser.text("#delta")).isEqualTo("0 ns");
        browser.keys(Browser.ESCAPE);
        assertThat(browser.text("#cursor-a")).isEqualTo("–");
    }

    @Test
    void aConsoleLineIsTextAndJumpsToItsTime() throws IOException {
        String hostile = "<img src=x onerror=alert(1)>  ready";
        ViewerPage page = new ViewerPage("console", new TraceRecorder(List.of()).traceUntil(Nanos.seconds(2)));
        page.annotate(new Annotation("console", Nanos.millis(500), Nanos.millis(501), hostile, false));
        page.annotate(new Annotation("console", Nanos.millis(910), Nanos.millis(912), "T=25.5", false));
        page.annotate(new Annotation("typed", Nanos.millis(900), Nanos.millis(900), "temp?", false));
        show(page, "");
        assertThat(browser.text("#facts")).isEqualTo("3 console lines · 2 s");
        assertThat(browser.text("#console span")).isEqualTo(hostile);

        browser.click("#console .typed");
        assertThat(browser.text("#cursor-a")).isEqualTo("900 ms");
        assertThat(view("span")).isEqualTo(Nanos.millis(40));
        browser.keys("/t=25" + Browser.ENTER);
        assertThat(browser.text("#console [aria-current] span")).isEqualTo("T=25.5");
    }

    @Test
    void searchStepsThroughEveryRowInOrderOfTime() throws IOException {
        ViewerPage page = new ViewerPage("words", clock(1000, 1000));
        page.annotate(new Annotation("rx", 900_000, 901_000, "NACK", true));
        page.annotate(new Annotation("rx", 100_000, 101_000, "ack", false));
        page.annotate(new Annotation("tx", 300_000, 301_000, "data", false));
        page.annotate(new Annotation("tx", 500_000, 501_000, "Ack", false));
        show(page, "");

        browser.keys("/aCk");
        assertThat(browser.text("#matches")).isEqualTo("3 found");
        for (double middle : List.of(100_500.0, 500_500.0, 900_500.0, 100_500.0)) {
            browser.keys(Browser.ENTER);
            assertThat(view("middle")).isCloseTo(middle, within(1.0));
        }
        browser.click("#previous-match");
        assertThat(browser.text("#matches")).isEqualTo("3 of 3");
        browser.keys("/zz");
        assertThat(browser.text("#matches")).isEqualTo("no match");
    }

    @Test
    void searchFindsTextAndHexThatSpanWords() throws IOException {
        ViewerPage page = new ViewerPage("log", clock(1000, 1000));
        String log = "Boot ok\r\nboot";
        for (int i = 0; i < log.length(); i++) {
            page.annotate(
                    new Annotation("rx", i * 50_000L, (i + 1) * 50_000L, "%02X".formatted((int) log.charAt(i)), false));
        }
        show(page, "");
        browser.click(x(25_000), y(1));
        assertThat(browser.text("#pointed")).isEqualTo("42 'B'");
        browser.keys("/boot");
        assertThat(browser.text("#matches")).isEqualTo("2 found");
        browser.keys(Browser.ESCAPE + "/0x0D, 0a" + Browser.ENTER);
        String found = "viewer.search.hits.map(({label}) => [label.start, label.end]).join()";
        assertThat(browser.evaluate(found).asText()).isEqualTo("350000,450000");
    }

    @Test
    void markupInNamesLabelsAndMessagesStaysText() throws IOException {
        String text = "</script><img src=x onerror=alert(1)> {{data}} \"µ\" &amp;";
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact(text)));
        recorder.change(0, 0, Level.LOW);
        recorder.note(500, () -> text);
        ViewerPage page = new ViewerPage(text, recorder.traceUntil(1000));
        page.annotate(new Annotation(text, 0, 1000, text, false));
        RuleResult broken = new RuleResult(
                Rule.of("r", Side.BOTH, text),
                Verdict.FAIL,
                1,
                1,
                List.of(new Violation(500, text, text, text)),
                List.of());
        page.conclude(Outcome.FAIL, new Judgement(1, List.of(broken), List.of(), 0), List.of());
        show(page, "");

        assertThat(browser.text("#title")).isEqualTo(text);
        assertThat(browser.text("#violation-message")).isEqualTo(text);
        for (int lane = 0; lane < 3; lane++) {
            browser.click(x(500), y(lane));
            assertThat(browser.text("#pointed")).startsWith(text);
        }
        assertThat(browser.evaluate("document.images.length").asInt()).isZero();
    }

    @Test
    void whatDoesNotFitKeepsItsTellingPart() throws IOException {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("top.soc.peripherals.spi_master.data[3]")));
        recorder.change(0, 0, Level.LOW);
        ViewerPage page = new ViewerPage("tight", recorder.traceUntil(1000));
        page.annotate(new Annotation("sda", 500, 540, "data-write 5A", false));
        show(page, "");
        browser.keys("f");
        JsonNode drawn = browser.evaluate(
                "(texts => { viewer.waveform.pen.context.fillText = text => texts.push(text); viewer.draw(); return texts; })([])");
        assertThat(drawn).extracting(JsonNode::asText).contains("top.so…pi_master.data[3]", "5A");
    }

    @Test
    void quietChannelsHideAndManyScroll() throws IOException {
        TraceRecorder recorder = new TraceRecorder(
                IntStream.range(0, 200).mapToObj(i -> Channel.exact("D" + i)).toList());
        IntStream.range(0, 200).forEach(i -> recorder.change(0, i, Level.LOW));
        recorder.change(50, 150, Level.HIGH);
        show(new ViewerPage("wide", recorder.traceUntil(100)), "");
        assertThat(namesInView()).isEqualTo("D150");

        browser.click("#hide-quiet");
        assertThat(namesInView()).startsWith("D0,D1,").doesNotContain("D199");
        browser.evaluate("lanes.scrollTo(0, 1e6)");
        assertThat(namesInView()).endsWith("D199");
    }

    @Test
    void amongAMillionEdgesAShortGapShowsAndOneEdgeCanBeMeasured() throws IOException {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("CLK")));
        for (int i = 0; i <= 1_000_002; i++) {
            recorder.change(i * 100L, 0, i == 500_000 ? Level.UNKNOWN : Level.of(i % 2 == 1));
        }
        show(new ViewerPage("million", recorder.trace()), "");
        assertThat(browser.text("#facts")).contains("1,000,000 edges");
        assertThat(pixel(20_000_000).get(1).asInt()).as("green of the band").isGreaterThan(100);
        assertThat(pixel(20_000_000).get(0).asInt()).as("red of the band").isLessThan(100);
        assertThat(pixel(50_000_000).get(0).asInt()).as("red of the gap").isGreaterThan(200);

        browser.evaluate("location.hash = 't=99999900'");
        browser.awaitFrame();
        browser.holding(Browser.SHIFT, () -> browser.click(x(100_000_000) + 3, y(0)));
        assertThat(browser.text("#frequency")).isEqualTo("10 MHz");
    }

    @Test
    void theReportLinksToAPageThatOpensAtTheFirstViolation() throws IOException {
        Path run = folder.resolve("run");
        Cli.run("run", "--profile", MOTOR, "--fault", "slave-chatters", "--suite", "protocol", "--out", run)
                .exits(1);
        TestRecord failed = RecordJson.read(run.resolve("record.json")).tests().stream()
                .filter(test -> test.verdict() == Outcome.FAIL)
                .findFirst()
                .orElseThrow();
        Path trace = run.resolve(failed.trace());
        Path checked = folder.resolve("checked");
        Cli.run("check", trace, "--profile", MOTOR, "--out", checked).exits(1);
        Path viewed = folder.resolve("viewed.html");
        Cli.run("view", trace, "--profile", MOTOR, "--dut", "slaves", "--out", viewed)
                .exits(0);
        long first = failed.rules().get(9).violations().get(0).atNs();

        for (Object page : List.of(
                linkOfAFailedTest(checked),
                viewed.toUri(),
                Path.of(trace.toString().replace(".vcd", ".html")).toUri())) {
            open(page);
            assertThat(browser.text("#verdict")).isEqualTo("FAIL");
            assertThat(browser.text("#violation"))
                    .contains("ack-only failed at " + Nanos.instant(first), "DIN went low");
            assertThat((double) first).isBetween(view("from"), view("to"));
        }
        open(linkOfAFailedTest(run));
        assertThat(browser.text("#verdict")).isEqualTo("FAIL");
    }

    @Test
    void nextViolationGoesByTimeAndAround() throws IOException {
        ViewerPage page = new ViewerPage("three", clock(1000, 1000));
        List<Violation> failures =
                List.of(new Violation(400_000, "clk", "", "early"), new Violation(800_000, "clk", "", "late"));
        RuleResult result = new RuleResult(
                Rule.of("r", Side.BOTH, ""),
                Verdict.FAIL,
                9,
                2,
                failures,
                List.of(new Violation(100_000, "clk", "", "unsure")));
        page.conclude(Outcome.FAIL, new Judgement(1, List.of(result), List.of(), 0), List.of());
        show(page, "");
        assertThat(browser.text("#violation-message")).isEqualTo("early");

        browser.click("#next-violation");
        assertThat(browser.text("#violation-message")).isEqualTo("late");
        assertThat(view("middle")).isEqualTo(800_000);
        browser.keys("v");
        assertThat(browser.text("#violation")).contains("is inconclusive at 0.100 ms", "unsure");
        browser.keys("V");
        assertThat(browser.text("#violation-count")).isEqualTo("3 of 3");
        assertThat(browser.text("#summary")).endsWith("failed 2 times · 1 place in doubt");
    }

    @Test
    void aTimingThatARuleHasMarkedIsCountedOnce() throws IOException {
        ViewerPage page = new ViewerPage("one", clock(1000, 1000));
        Tally low = new Tally("t-low", Limits.atLeast(Quantity.micros(2)), 0);
        low.add(400_000, 1000);
        RuleResult rule = new RuleResult(
                Rule.of("t-low", Side.BOTH, ""),
                Verdict.FAIL,
                1,
                1,
                List.of(new Violation(400_000, "clk", "", "short")),
                List.of());
        page.conclude(Outcome.FAIL, new Judgement(1, List.of(rule), List.of(), 0), List.of(low.distribution()));
        show(page, "");
        assertThat(browser.text("#summary")).endsWith("failed once");
        assertThat(browser.text("#violation-count")).isEqualTo("1 of 1");
    }

    @Test
    void aCaptureThatIsMostlyIdleOpensOnItsActivity() throws IOException {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("idle"), Channel.exact("busy")));
        recorder.change(0, 0, Level.LOW);
        recorder.change(0, 1, Level.LOW);
        recorder.change(700_000, 1, Level.HIGH);
        recorder.change(701_000, 1, Level.LOW);
        show(new ViewerPage("idle", recorder.traceUntil(1_000_000)), "");
        assertThat(namesInView()).isEqualTo("busy");
        assertThat(view("middle")).isCloseTo(700_500, within(1.0));
        assertThat(view("span")).isCloseTo(1100, within(1.0));
    }

    @Test
    void aDecodersWordsCanBeFound() throws IOException {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("D0")));
        // Idle, a start bit, then 0xF0 from its lowest bit, at 10 kbaud.
        recorder.change(0, 0, Level.HIGH);
        recorder.change(2_000_000, 0, Level.LOW);
        recorder.change(2_500_000, 0, Level.HIGH);
        Path capture = folder.resolve("uart.vcd");
        WholeFile.write(capture, out -> Captures.writeVcd(recorder.traceUntil(5_000_000), out));
        Path page = folder.resolve("uart.html");
        Cli.run("view", capture, "--decoder", "uart", "--map", "rx=D0", "--set", "baud=10000", "--out", page)
                .exits(0);
        open(page.toUri());

        browser.keys("/f0" + Browser.ENTER);
        assertThat(browser.text("#matches")).isEqualTo("1 of 1");
    }

    private static String linkOfAFailedTest(Path run) {
        String report = run.resolve("report/index.html").toUri().toString();
        browser.navigate(report);
        String uid = browser.evaluate("Object.keys(reportData).filter(name => name.startsWith('data/test-cases/'))"
                        + ".map(name => JSON.parse(atob(reportData[name]))).find(test => test.status === 'failed').uid")
                .asText();
        browser.navigate(report + "#testresult/" + uid);
        return browser.evaluate("new Promise(found => setInterval(() => { const link = document.querySelector('.bb a');"
                        + " if (link) found(link.href); }, 20))")
                .asText();
    }
}
