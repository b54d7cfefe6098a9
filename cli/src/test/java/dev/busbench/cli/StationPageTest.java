package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An operator with a scanner and a keyboard. Nothing here clicks. */
class StationPageTest extends InBrowser {
    private static final String DOWN = "\uE015";
    private static final String F2 = "\uE032";
    private static final String F4 = "\uE034";
    private static final String F9 = "\uE039";

    private static void scan(String code) {
        browser.keys(code + Browser.ENTER);
    }

    private static void see(String selector, String text) {
        RunningStation.await(
                text + " in " + selector,
                () -> browser.evaluate("document.querySelector(arguments[0]) !== null", selector)
                                .asBoolean()
                        && browser.text(selector).contains(text));
    }

    private static String link(String selector) {
        return browser.evaluate("document.querySelector(arguments[0]).href", selector)
                .asText();
    }

    @Test
    void twoBoardsGetTheirVerdictsAndRecordsAndAHostileSerialStaysText() throws IOException {
        String hostile = "../<b>x'&=7";
        try (RunningStation station = RunningStation.start(folder, "--suite=protocol", "--serial-pattern=.{4,}")) {
            browser.navigate(station.url());
            see("#notice", "emulated: no hardware is tested. A serial number that ends in 7 has the fault");
            browser.errors();
            scan("SN-0001");
            scan("FIXTURE-2");
            scan("SN-0007");
            see("#fixture-1 .word", "PASS");
            see("#fixture-2 .word", "FAIL");
            see("#fixture-2 .report", "Report");
            assertThat(browser.text("#fixture-2 .reason")).contains("\n");
            browser.keepScreenshot("station");
            assertThat(Cli.run("records", "list", "--emulated", "--db", folder.resolve("boards.db"))
                            .exits(0)
                            .out())
                    .containsPattern("SN-0001.* left ")
                    .containsPattern("SN-0007.* right ");

            scan("SN");
            see("#refusal", "Not started");
            see("#fixture-2 .word", "READY");

            scan(hostile);
            see("#fixture-2 .word", "FAIL");
            see("#fixture-2 .report", "Report");
            assertThat(browser.text("#fixture-2 .serial")).isEqualTo(hostile);
            String report = link("#fixture-2 .report");
            String charts = link("#yields a");
            for (String page : List.of(link("#fixture-2 .history"), link("#fixture-2 .certificate"))) {
                browser.navigate(page);
                see("body", hostile);
            }
            browser.navigate(charts);
            assertThat(browser.text("body")).containsIgnoringCase("yield");
            assertThat(browser.errors())
                    .filteredOn(error -> !error.contains("favicon") && !error.contains("/api/start"))
                    .isEmpty();
            browser.navigate(report);
            see("h1", "FAIL");
            browser.click("a[href='index.html']");
            see("body", "BUSBENCH: FAIL");

            String files = report.substring(report.indexOf("/files/"), report.indexOf("report/summary.html"));
            assertThat(station.get(files + "record.json")).startsWith("HTTP/1.1 200");
            String outside = Files.writeString(folder.resolve("outside.txt"), "not a record's")
                    .toString();
            for (String escape : List.of("../../../outside.txt", "..%2F..%2F..%2Foutside.txt", outside)) {
                assertThat(station.get(files + escape)).startsWith("HTTP/1.1 404");
            }
        }
    }

    @Test
    void questionsSurviveScansAndReloadsAndEachFixtureEndsByItself() throws IOException {
        try (RunningStation station = RunningStation.start(folder, "--tests", RunningStation.askingSuite(folder))) {
            browser.navigate(station.url());
            see("#fixture-1 .word", "READY");
            scan("SN-1");
            see("#fixture-1 .asked", "Is the <b>LED lit?");
            scan("yes");
            see("#refusal", "fixture 1 is still testing SN-1");
            browser.keys(DOWN);
            scan("sn-1");
            see("#refusal", "already under test in fixture 1");
            scan("SN-2");
            see("#fixture-2 .asked", "LED lit?");

            browser.navigate(station.url());
            see("#fixture-2 .asked", "LED lit?");
            browser.keys(F9);
            see("#fixture-2 .word", "ABORTED");
            see("#fixture-1 .asked", "LED lit?");

            browser.keys(DOWN + F2);
            see("#fixture-1 .asked", "Which revision?");
            scan("SN-3");
            see("#refusal", "Not answered yet");
            browser.keepScreenshot("station-question");
            browser.keys("B2" + F2);
            see("#fixture-1 .word", "PASS");

            scan("SN-4");
            see("#fixture-1 .asked", "LED lit?");
            browser.keys(F4);
            see("#fixture-1 .word", "FAIL");
            see("#fixture-1 .reason", "the LED is dark");
        }
        see("#lost", "NO CONNECTION");
        assertThat(browser.text("body")).doesNotContain("FAIL");
    }
}
