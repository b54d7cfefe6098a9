package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.serial.PtyBoard;
import dev.busbench.testing.Browser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Badges, labels and refusals on the station's page, in a browser. */
class OperatorPageTest extends InBrowser {
    private static final String F8 = "\uE038";
    private static final String F9 = "\uE039";

    private static void scan(String code) {
        browser.keys(code + Browser.ENTER);
    }

    private static void see(String selector, String text) {
        RunningStation.await(
                text + " in " + selector,
                () -> browser.evaluate("document.querySelector(arguments[0])?.checkVisibility() === true", selector)
                                .asBoolean()
                        && browser.text(selector).contains(text));
    }

    private static void awaitNoRefusal() {
        RunningStation.await("the refusal's end", () -> browser.text("#refusal").isEmpty());
    }

    private String operatorOf(String serial) throws IOException {
        return Cli.run("records", "show", serial, "--format=json", "--db", folder.resolve("boards.db"))
                .json()
                .at("/records/0/operator")
                .asText();
    }

    @Test
    void aBoardKeepsItsOperatorAndARefusalGoesWhenItNoLongerHolds() throws IOException {
        try (RunningStation station = RunningStation.start(
                folder,
                "--tests",
                RunningStation.askingSuite(folder),
                "--badge-pattern=OP-(.+)",
                "--disk-warning=999999TB")) {
            browser.navigate(station.url());
            see("#operator", "Scan your badge");
            see("#disk", "nearly full");
            scan("SN-1");
            see("#refusal", "Not started: 'SN-1': nobody is signed in");
            browser.keepScreenshot("station-signed-out");
            scan("OP-<b>ann");
            see("#operator", "Operator: <b>ann");
            awaitNoRefusal();

            scan("SN-1");
            see("#fixture-1 .asked", "LED lit?");
            scan("OP-bob");
            see("#operator", "Operator: bob");
            scan("SN-2");
            see("#refusal", "Not started: 'SN-2': fixture 1 is still testing SN-1");
            browser.keys(F9);
            see("#fixture-1 .word", "ABORTED");
            awaitNoRefusal();

            scan("SN-2");
            see("#fixture-1 .asked", "LED lit?");
            scan("SIGN-OUT");
            see("#operator", "Scan your badge");
        }
        assertThat(List.of(operatorOf("SN-1"), operatorOf("SN-2"))).containsExactly("<b>ann", "bob");
    }

    @Test
    void aLabelIsRetriedOnlyWhileItsBoardIsInTheFixtureAndAReportIsMadeWhenOpened() throws Exception {
        AfterCommandTest.printer(folder);
        Path jam = Files.createFile(folder.resolve("jam"));
        try (PtyBoard board = new PtyBoard(folder, () -> PtyBoard.GOOD);
                RunningStation station = RunningStation.start(
                        folder,
                        "--suite=acceptance",
                        "--keep=failures",
                        "--bench",
                        PtyBoard.bench(
                                folder, "path: " + board.cable.near(), "after: {command: [./print, '{serial}']}"))) {
            browser.navigate(station.url());
            see("#fixture-1 .word", "READY");
            scan("SN-1");
            see("#fixture-1 .after", "<b>paper jam");
            see("#fixture-1 .word", "PASS");
            String first =
                    RunningStation.firstFixture(station.url()).path("attempt").asText();
            scan("SN-2");
            see("#fixture-1 .after", "failed for SN-2");
            see("#fixture-1 .missed", "SN-1");
            browser.keepScreenshot("station-after");

            Files.delete(jam);
            assertThat(RunningStation.request(
                            station.url(),
                            "POST /api/retry",
                            "{\"fixture\":0,\"id\":\"" + first + "\"}",
                            "Content-Type: application/json"))
                    .startsWith("HTTP/1.1 409")
                    .contains("has left the fixture");
            browser.keys(F8);
            see("#fixture-1 .after", "done");
            assertThat(folder.resolve("labels")).hasContent("SN-2");
            browser.click("#fixture-1 .dismiss");
            RunningStation.await(
                    "the list's end", () -> !browser.text("#fixture-1").contains("Earlier boards"));

            String report = browser.evaluate("document.querySelector('#fixture-1 .report').href")
                    .asText();
            assertThat(station.get("/history?serial=SN-2"))
                    .contains(URI.create(report).getPath());
            browser.navigate(report);
            see("h1", "PASS");
            see("header", "they were not kept");
            browser.keepScreenshot("station-late-first-page");
            browser.click("a[href='index.html']");
            see("body", "BUSBENCH: PASS");
            see("body", "they were not kept");
            assertThat(browser.text("body")).doesNotContain("UNKNOWN");
            browser.keepScreenshot("station-late-report");
        }
    }
}
