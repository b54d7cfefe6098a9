package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Firmware;
import dev.busbench.testing.Browser;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code examples/line}, as its README has it. */
class LineExampleTest {
    @TempDir
    Path folder;

    private Path build() throws IOException, InterruptedException {
        List.of("gcc", "avr-gcc", "avrdude").forEach(Programs::require);
        Programs.requireThat(Files.exists(Path.of("/usr/include/simavr")), "libsimavr-dev is not installed");
        Programs.requireThat(
                Files.exists(Path.of("/usr/share/arduino/hardware/arduino/avr/bootloaders")),
                "arduino-core-avr is not installed");
        for (String file : List.of(
                "avr-board/Makefile",
                "avr-board/board.c",
                "line/Makefile",
                "line/firmware.c",
                "line/print-label",
                "line/line.yaml",
                "line/good.yaml",
                "line/shorted.yaml")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(AvrTools.source("examples/" + file), folder.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Programs.run("make", "-C", folder.resolve("line"));
        return folder.resolve("line");
    }

    @Test
    void theSchemaTakesItsBenchFiles() throws IOException {
        for (String bench : List.of("good", "shorted")) {
            assertThat(Schemas.objections(
                            "bench.schema.json", Files.readString(AvrTools.source("examples/line/" + bench + ".yaml"))))
                    .isEmpty();
        }
    }

    @Test
    void aGoodBoardIsProgrammedAndAShortedOneIsNotAndBothGetALabel() throws IOException, InterruptedException {
        Path line = build();
        Path labels = line.resolve("labels.txt");
        try (Browser browser = new Browser();
                RunningStation station = RunningStation.start(
                        folder,
                        line.resolve("line.yaml"),
                        "--bench",
                        line.resolve("good.yaml"),
                        "--bench",
                        line.resolve("shorted.yaml"),
                        "--stop-on-failure",
                        "--keep",
                        "failures")) {
            browser.navigate(station.url());
            RunningStation.await("the page", () -> browser.text("body").contains("READY"));
            for (String code : List.of("SN-0001", "FIXTURE-2", "SN-0002")) {
                browser.keys(code + Browser.ENTER);
            }
            RunningStation.await(
                    "both labels",
                    () -> Files.exists(labels) && Files.readAllLines(labels).size() == 2);

            assertThat(Files.readAllLines(labels))
                    .as(browser.text("body"))
                    .map(label -> label.toUpperCase(Locale.ROOT))
                    .containsExactlyInAnyOrder("SN-0001 PASS", "SN-0002 FAIL");
            RunningStation.await(
                    "the verdict", () -> browser.text("#fixture-1 .word").contains("PASS"));
            assertThat(browser.text("#fixture-2")).contains("FAIL", "idle current", "0.5 A");
            browser.keepScreenshot("line");

            browser.keys("FIXTURE-1" + Browser.ENTER + "SN-0003" + Browser.ENTER);
            RunningStation.await(
                    "the next label", () -> Files.readAllLines(labels).size() == 3);
            assertThat(labels).content().endsWith("SN-0003 pass\n");
        }

        String image = Firmware.of(line.resolve("firmware.elf"), Files.readAllBytes(line.resolve("firmware.elf")))
                .sha256();
        assertThat(record("SN-0001")).contains(image, "02:00:00:00:10:00", "chip id", "busbench,simulated supply");
        assertThat(record("SN-0003")).contains("02:00:00:00:10:01");
        assertThat(record("SN-0002")).doesNotContain(image, "chip id");
    }

    private String record(String serial) {
        return Cli.run("records", "show", serial, "--format=json", "--db", folder.resolve("boards.db"))
                .exits(0)
                .out();
    }
}
