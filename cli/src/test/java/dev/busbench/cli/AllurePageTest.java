package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A board's Allure page in a real browser. */
class AllurePageTest {
    @TempDir
    Path folder;

    @Test
    void aBoardsTestListsItsStepsAndItsTraceDownloadsAsVcd() throws IOException {
        Cli.run(
                        "run",
                        "--serial=A",
                        "--profile=pic-motor-bus",
                        "--suite=acceptance",
                        "--db",
                        folder.resolve("r.db"),
                        "--out",
                        folder.resolve("boards"))
                .exits(0);
        Path first = Path.of(Cli.run("records", "report", "A", "--db", folder.resolve("r.db"))
                .exits(0)
                .out()
                .strip());
        String page = first.resolveSibling("index.html").toUri().toString();
        Path downloads = Files.createDirectory(folder.resolve("downloads"));
        try (Browser browser = new Browser()) {
            browser.downloadTo(downloads);
            browser.navigate(page);
            JsonNode test = browser.evaluate(
                    "Object.keys(reportData).filter(name => name.startsWith('data/test-cases/'))"
                            + ".map(name => JSON.parse(atob(reportData[name]))).find(test => test.testStage?.steps.length)");
            assertThat(test.at("/testStage/steps/0/status").asText()).isEqualTo("passed");
            browser.navigate(page + "#testresult/" + test.get("uid").asText());
            await(browser, ".bb table");
            assertThat(browser.text("body"))
                    .contains(test.at("/testStage/steps/0/name").asText());
            browser.keepScreenshot("allure-test");

            browser.click(".attachment-row:has([data-download-type='text/x-vcd']) .attachment-row__name");
            await(browser, "a[download]");
            browser.click("a[download]");
            RunningStation.await("the trace by its link", () -> traces(downloads) == 1);
            browser.click("[data-download-type='text/x-vcd']");
            RunningStation.await("the trace by its icon", () -> traces(downloads) == 2);
        }
    }

    private static void await(Browser browser, String selector) {
        RunningStation.await(
                selector,
                () -> browser.evaluate("!!document.querySelector(arguments[0])", selector)
                        .asBoolean());
    }

    private static long traces(Path downloads) {
        return Stream.of(downloads.toFile().list())
                .filter(name -> name.endsWith(".vcd"))
                .count();
    }
}
