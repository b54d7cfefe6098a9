package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The page that the console names, in a real browser: its first screen must answer without a click. */
class FirstPageTest extends InBrowser {

    private Cli open(String screenshot, int exit, Object... words) throws IOException {
        Cli run = Cli.run(Stream.concat(Stream.of(words), Stream.of("--out", folder.resolve("out")))
                        .toArray())
                .exits(exit);
        browser.navigate(
                Path.of(run.out().replaceAll("(?s).*report: ", "").strip()).toUri());
        browser.keepScreenshot(screenshot);
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.requests()).noneMatch(url -> url.startsWith("http"));
        browser.evaluate("[...document.links].map(link => link.href).filter(url => !url.includes('#'))")
                .forEach(link -> assertThat(Path.of(URI.create(link.asText()))).exists());
        return run;
    }

    /** The text that can be read without scrolling, in its order on the screen. */
    private static String firstScreen() {
        return browser.evaluate("""
    [...document.querySelectorAll('h1, h2, p, text')]
      .map(node => [node.getBoundingClientRect(), node])
      .filter(([box, node]) => box.bottom <= innerHeight && node.checkVisibility())
      .sort(([one], [other]) => one.top - other.top).map(([, node]) => node.textContent).join('\\n')""").asText();
    }

    @Test
    void aBusFailureShowsItsRuleValueTimeAndWaveformOnce() throws IOException {
        Cli run = open(
                "first-page-bus",
                1,
                "run",
                "--profile",
                "../examples/profiles/slip-scale.yaml",
                "--dut=slaves",
                "--fault=breaks-in-time");

        assertThat(firstScreen())
                .containsSubsequence(
                        "FAIL",
                        "rule in-time: a reply starts within its window",
                        "failed at ",
                        "after 30",
                        "at most 20 ms",
                        "TX",
                        "RX");
        assertThat(browser.evaluate("document.querySelectorAll('.problem').length")
                        .asInt())
                .isOne();
        assertThat(browser.text(".others")).contains("and 3 more");
        assertThat(run.out()).containsOnlyOnce("rule in-time failed").contains("the same in 3 more tests");
    }

    @Test
    void aTimingViolationInACaptureShowsItsLimit() throws IOException {
        Cli.run(
                        "run",
                        "--profile",
                        "../examples/profiles/i2c-hygrometer.yaml",
                        "--dut=slaves",
                        "--suite=acceptance",
                        "--set=clock=400kHz",
                        "--out",
                        folder.resolve("made"))
                .exits(0);
        Path capture = folder.resolve("made/traces")
                .toFile()
                .listFiles((in, name) -> name.endsWith(".vcd"))[0]
                .toPath();
        open("first-page-timing", 1, "check", capture, "--profile=i2c", "--set=mode=standard");

        assertThat(firstScreen())
                .containsSubsequence("FAIL", "rule t-", "failed at ", "must be at least 4", "scl", "sda");
    }

    @Test
    void aConsoleFailureShowsTheConsoleAsText() throws Exception {
        String hostile = "<img src=x onerror=alert(1)>";
        try (ServerSocket board = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Thread talker = new Thread(() -> {
                try (Socket link = board.accept()) {
                    link.getInputStream().read();
                    link.getOutputStream().write(("sensor missing\n" + hostile + "\n").getBytes(UTF_8));
                    link.getInputStream().readAllBytes();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            talker.start();
            Path file = Files.writeString(
                    folder.resolve("t.yaml"),
                    "version: 1\ntests:\n  <b>starts: [{send: go}, {expect: onerror}, {expect: ready, within: 100ms}]\n");
            open("first-page-console", 1, "run", file, "--port=tcp://127.0.0.1:" + board.getLocalPort());
            talker.join();
        }
        assertThat(firstScreen())
                .containsSubsequence(
                        "FAIL", "<b>starts", "'ready' within 100 ms", "sensor missing", hostile, "Open in the viewer");
        assertThat(browser.evaluate("document.querySelectorAll('img, h2 b').length")
                        .asInt())
                .isZero();
    }

    @Test
    void aPassSaysSoAndLaterRunsArePlotted() throws IOException {
        Object[] words = {
            "run", "--profile", "../examples/profiles/slip-scale.yaml", "--dut=slaves", "--suite=acceptance"
        };
        open("first-page-pass", 0, words);
        assertThat(firstScreen()).containsSubsequence("PASS", "2 tests (2 pass)", "Nothing failed", "TX");
        assertThat(browser.evaluate("document.querySelectorAll('.plot').length").asInt())
                .isZero();

        open(
                "first-page-trend",
                1,
                Stream.concat(Stream.of(words), Stream.of("--fault=reads-out-of-limits"))
                        .toArray());
        assertThat(firstScreen()).containsSubsequence("weight", "was 1.5 g", "-0.5 g to 0.5 g");
        assertThat(browser.evaluate(
                                "[...document.querySelector('.plot').querySelectorAll('title')].map(title => title.textContent.split(',')[0]).join()")
                        .asText())
                .isEqualTo("0.1 g,1.5 g");
    }
}
