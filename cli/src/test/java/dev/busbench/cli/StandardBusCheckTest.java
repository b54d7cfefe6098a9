package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardBusCheckTest {
    private static final int SAMPLE_NS = 20;

    @TempDir
    Path folder;

    /** SCL and SDA for each 2 µs of an address byte at 83 kHz, from idle to idle. */
    private static List<String> levels() {
        List<String> steps = new ArrayList<>(List.of("11", "11", "11", "10", "10", "10"));
        for (char bit : "1010000000".toCharArray()) {
            steps.addAll(List.of(
                    "0" + steps.get(steps.size() - 1).charAt(1),
                    "0" + bit,
                    "0" + bit,
                    "1" + bit,
                    "1" + bit,
                    "1" + bit));
        }
        steps.addAll(List.of("11", "11", "11"));
        return steps;
    }

    /** Both lines' voltages as a scope sees them, with pull-ups of this time constant. */
    private static float[][] volts(double tau) {
        List<String> steps = levels();
        float[][] volts = new float[2][steps.size() * 2_000 / SAMPLE_NS];
        for (int line = 0; line < 2; line++) {
            double now = 3.3;
            for (int i = 0; i < volts[line].length; i++) {
                boolean high = steps.get(i * SAMPLE_NS / 2_000).charAt(line) == '1';
                now += ((high ? 3.3 : 0.1) - now) * (1 - Math.exp(-SAMPLE_NS / (high ? tau : 30)));
                volts[line][i] = (float) now;
            }
        }
        return volts;
    }

    private Path export(String format, double tau) throws IOException {
        float[][] volts = volts(tau);
        if (format.equals("csv")) {
            return Files.writeString(
                    folder.resolve("scope.csv"),
                    IntStream.range(0, volts[0].length)
                            .mapToObj(i -> i * SAMPLE_NS + "e-9," + volts[0][i] + "," + volts[1][i])
                            .collect(Collectors.joining("\n", "Time (s),SCL,SDA\n", "\n")));
        }
        Path file = folder.resolve("scope.sr");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("version"));
            zip.write('2');
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write("[device 1]\nsamplerate=50 MHz\ntotal analog=2\nanalog1=SCL\nanalog2=SDA\n"
                    .getBytes(StandardCharsets.UTF_8));
            for (int line = 0; line < 2; line++) {
                ByteBuffer samples =
                        ByteBuffer.allocate(volts[line].length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
                samples.asFloatBuffer().put(volts[line]);
                zip.putNextEntry(new ZipEntry("analog-1-" + (line + 1) + "-1"));
                zip.write(samples.array());
            }
        }
        return file;
    }

    private static JsonNode named(JsonNode list, String key, String name) {
        return StreamSupport.stream(list.spliterator(), false)
                .filter(node -> node.get(key).asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"csv, 500, 0", "sr, 500, 0", "csv, 1300, 1", "sr, 1300, 1"})
    void anAnalogChannelShowsItsRiseTime(String format, double tau, int exit) throws IOException {
        JsonNode record = Cli.run(
                        "check", export(format, tau), "--profile", "i2c", "--threshold", "1.2V", "--format", "json")
                .exits(exit)
                .json();

        assertThat(named(record.get("rules"), "id", "t-r").get("verdict").asText())
                .isEqualTo(exit == 0 ? "pass" : "fail");
        assertThat(named(record.at("/tests/0/timings"), "name", "t-r")
                        .get("max")
                        .asDouble())
                .isCloseTo(tau * Math.log(0.7 / 0.3), withinPercentage(2));
        assertThat(record.at("/parameters/i2c/mode").asText()).isEqualTo("standard");
    }

    @Test
    void theResultIsADatasheetsTable() throws IOException {
        Cli check = Cli.run(
                        "check",
                        export("csv", 10),
                        "--profile",
                        "i2c",
                        "--threshold",
                        "1.7V",
                        "--set",
                        "t-low=7us",
                        "--out",
                        folder.resolve("out"))
                .exits(1);

        assertThat(check.out().replaceAll(" +", " "))
                .contains(
                        "symbol limit worst margin where verdict checked",
                        "t-low at least 7 µs 5.98 µs -1.02 µs 0.012020 ms fail 10 (10 failed)",
                        "t-stretch none 5.98 µs 0.012020 ms measured 1");
        assertThat(check.err()).contains("mode=auto chose standard: SCL usually runs at 83.3 kHz");
    }

    @Test
    void aWindowAroundOneViolationNeedNotHoldTheOtherRules() throws IOException {
        Path page = folder.resolve("page.html");
        Cli.run(
                        "view",
                        export("csv", 10),
                        "--profile",
                        "i2c",
                        "--threshold",
                        "1.7V",
                        "--set",
                        "t-hd-sta=7us",
                        "--set",
                        "t-su-sto=7us",
                        "--trigger",
                        "violation",
                        "--before",
                        "1us",
                        "--after",
                        "20us",
                        "--out",
                        page)
                .exits(0);

        assertThat(page).isNotEmptyFile();
    }

    @Test
    void aSlowFallFails() throws IOException {
        assertThat(Cli.run(
                                "check",
                                export("csv", 100),
                                "--profile",
                                "i2c",
                                "--threshold",
                                "1.7V",
                                "--set",
                                "t-f=1ns",
                                "--out",
                                folder.resolve("out"))
                        .exits(1)
                        .out())
                .contains("rule t-f failed");
    }

    @Test
    void aFileKeepsADatasheetsLimitsAndAUsersProfileKeepsItsName() throws IOException {
        Path limits = Files.writeString(
                folder.resolve("sensor.yaml"), "version: 1\nextends: i2c\nparameters: {f-scl: 50kHz}\n");

        assertThat(Cli.run("check", export("csv", 100), "--profile", limits, "--threshold", "1.7V")
                        .exits(1)
                        .out())
                .contains("rule f-scl failed");
        Cli.run("run", "--profile", limits, "--out", folder.resolve("out")).exits(0);
        Path own = Files.writeString(folder.resolve("uart.yaml"), "version: 1\nname: uart\nextends: modbus-rtu\n");
        assertThat(Cli.run("profiles", own).exits(0).out()).contains("reply-within");
    }
}
