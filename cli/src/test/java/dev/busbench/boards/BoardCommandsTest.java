package dev.busbench.boards;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.cli.AvrTools;
import dev.busbench.cli.Cli;
import dev.busbench.testing.Programs;
import dev.busbench.testing.Sketches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A test file through the command line, with all that a suite has. */
class BoardCommandsTest {
    private static final String SKETCH = """
            void setup() { Serial.begin(9600); Serial.println("meter 1.0"); }
            void loop() {
              String line = Serial.readStringUntil('\\n');
              if (line == "volts") Serial.println(VOLTS);
              else if (line == "cases") Serial.println("a.c:1:test_adc:PASS\\n1 Tests 0 Failures 0 Ignored");
              else if (line.length()) Serial.println("stored " + line);
            }
            """;

    private static final String FILE = """
            version: 1
            console: {baud: 9600}
            tests:
              measures:
                - expect: '^meter 1\\.0$'
                - send: volts
                - expect: '^(?<vbat>\\d+)$'
                  limits: {vbat: {min: 2000, max: 3400, unit: mV}}
              passes its own cases:
                - expect: meter
                - send: cases
                - on-target: unity
            """;

    @TempDir
    static Path built;

    private static Path image;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() {
        image = Sketches.compile(built, "meter", "#define VOLTS 3300\n" + SKETCH);
    }

    private Cli run(String yaml, Path firmware, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("meter.yaml"), yaml);
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                file,
                                "--board",
                                "arduino-uno",
                                "--firmware",
                                firmware,
                                "--out",
                                folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aPinThatNeverMovesIsDrawn() throws IOException {
        run("version: 1\ntests:\n  dead: [{measure: period, line: D7, over: 20ms, max: 6ms}]\n", image)
                .exits(1);

        assertThat(folder.resolve("out/report/summary.html")).content().contains(">D7</text>");
    }

    @Test
    void aBaselineShowsThatANewBuildHasDrifted() throws IOException {
        Path baseline = folder.resolve("baseline.zip");
        Path sagging = Sketches.compile(folder, "sagging", "#define VOLTS 2100\n" + SKETCH);

        assertThat(run(FILE, image, "--save-baseline", baseline).exits(0).out()).contains("PASS: 3 tests (3 pass), on");
        assertThat(run(FILE, sagging, "--baseline", baseline).exits(1).out()).contains("vbat");
        assertThat(folder.resolve("out/report/summary.html"))
                .content()
                .containsSubsequence("comparison.html", "<b>drifted</b>");
    }

    @Test
    void aSoakSumsUpEachTestAndCase() throws IOException {
        JsonNode record =
                run(FILE, image, "--repeat", 3, "--format", "json").exits(0).json();

        assertThat(record.at("/soak/rounds").asInt()).isEqualTo(3);
        assertThat(record.get("tests").findValuesAsText("name")).contains("measures", "passes its own cases: test_adc");
    }

    @Test
    void aBoardIsToldItsSerialNumberAndJudgedByTheLimitsFile() throws IOException {
        String yaml = FILE + "  is named: [{send: '${serial}'}, {expect: 'stored SN-7$'}]\n";
        Path limits = Files.writeString(folder.resolve("limits.csv"), "name,low,high,unit\nvbat,3.0,3.2,V\n");

        String out = run(yaml, image, "--serial", "SN-7", "--db", folder.resolve("records.db"), "--limits", limits)
                .exits(1)
                .out();

        assertThat(out).contains("4 tests (1 fail, 3 pass)", "vbat");
    }

    @Test
    void theSameFilePassesThroughAPort() throws IOException, InterruptedException {
        Path hex = folder.resolve("meter.hex");
        Path port = folder.resolve("port");
        Programs.run("avr-objcopy", "-O", "ihex", "-R", ".eeprom", image, hex);
        Process board = AvrTools.startBoard(folder);
        try {
            Programs.run(
                    "avrdude", "-p", "m328p", "-c", "arduino", "-b", "57600", "-P", port, "-D", "-U", "flash:w:" + hex);
            Path file = Files.writeString(folder.resolve("meter.yaml"), FILE);

            assertThat(Cli.run("run", file, "--port", port, "--out", folder.resolve("out"))
                            .exits(0)
                            .out())
                    .contains("3 tests (3 pass)");
        } finally {
            board.destroyForcibly().waitFor();
        }
    }
}
