package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.testing.Programs;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfoAndConvertTest {
    private static final String VCD = """
            $timescale 1 us $end $var wire 1 a Pin 1 $end $var wire 1 b B $end $enddefinitions $end
            #0 0a 1b #10 1a #11 0a #30 1a #40 0b #70 0a #100
            """;

    @TempDir
    Path folder;

    private Path capture() throws IOException {
        return Files.writeString(folder.resolve("in.vcd"), VCD);
    }

    private static List<Long> first(Cli info) throws IOException {
        JsonNode channel = info.exits(0).json().get("channels").get(0);
        return Stream.of("edges", "first_edge_ns", "last_edge_ns")
                .map(field -> channel.get(field).asLong())
                .toList();
    }

    @Test
    void anEmptyNameAmongTheSignalsIsRefused() {
        for (String names : new String[] {",", "", "a,", ",a", "a, ,b"}) {
            assertThat(Cli.run("info", "any.vcd", "--signals", names).exits(2).err())
                    .contains("an empty name");
        }
    }

    @Test
    void infoCountsEdgesAfterTheFilterAndInTheWindow() throws IOException {
        assertThat(first(Cli.run("info", capture(), "--format", "json"))).containsExactly(4L, 10_000L, 70_000L);
        assertThat(first(Cli.run("info", capture(), "--format", "json", "--glitch", "2us")))
                .containsExactly(2L, 30_000L, 70_000L);
        assertThat(first(Cli.run(
                        "info",
                        capture(),
                        "--format",
                        "json",
                        "--trigger",
                        "B=falling",
                        "--before",
                        "15us",
                        "--after",
                        "5us")))
                .containsExactly(1L, 30_000L, 30_000L);
        assertThat(Cli.run("info", capture(), "--trigger", "B=rising").exits(2).err())
                .contains("never fires");
    }

    @Test
    void aTimeIsATriggerIfTheCaptureHoldsIt() throws IOException {
        Path cut = folder.resolve("cut.vcd");
        Cli.run("convert", capture(), cut, "--trigger", "60us", "--before", "35us")
                .exits(0);
        assertThat(Cli.run("info", cut).out()).contains("from 0.025000 ms to 0.100000 ms");
        assertThat(Cli.run("info", cut, "--format", "json")
                        .json()
                        .get("format_version")
                        .asInt())
                .isEqualTo(1);
        for (String outside : List.of("24us", "101us")) {
            assertThat(Cli.run("info", cut, "--trigger", outside).exits(2).err())
                    .contains("never fires");
        }
    }

    @Test
    void aProfileWithNothingToDoIsRefused() throws IOException {
        assertThat(Cli.run("convert", capture(), folder.resolve("out.vcd"), "--profile", "spi-ring")
                        .exits(2)
                        .err())
                .contains("needs --trigger violation");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.vcd", "out.VCD.gz", "out.sr", "out.csv", "out.csv.gz"})
    void aConvertedCaptureHasTheSameEdges(String name) throws IOException {
        Cli.run("convert", capture(), folder.resolve(name)).exits(0);

        assertThat(first(Cli.run("info", folder.resolve(name), "--format", "json")))
                .containsExactly(4L, 10_000L, 70_000L);
    }

    @Test
    void aFailedConversionLeavesTheOldFile() throws IOException {
        Path out = Files.writeString(folder.resolve("out.vcd"), "old");
        Path corrupt = Files.writeString(folder.resolve("corrupt.vcd"), VCD + "#5\n");

        assertThat(Cli.run("convert", corrupt, out).exits(2).err()).contains("corrupt.vcd:3: time goes back");
        assertThat(Cli.run("convert", corrupt, corrupt).exits(2).err()).contains("the capture itself");
        assertThat(Cli.run("convert", corrupt, folder.resolve("out.vdc"))
                        .exits(2)
                        .err())
                .contains("did you mean 'vcd'");
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.vcd", "corrupt.vcd");
    }

    @Test
    void aViolationTriggerCutsOutTheViolation() throws IOException {
        Path run = folder.resolve("run");
        Cli.run("run", "--fault", "late-alarm", "--suite", "timing", "--out", run)
                .exits(1);
        TestRecord test = RecordJson.read(run.resolve("record.json")).tests().stream()
                .filter(t -> t.verdict() == Outcome.FAIL)
                .findFirst()
                .orElseThrow();
        Path cut = folder.resolve("cut.vcd");

        Cli.run(
                        "convert",
                        run.resolve(test.trace()),
                        cut,
                        "--profile",
                        test.profile(),
                        "--trigger",
                        "violation:alarm-on-missing-ack",
                        "--before",
                        "8ms")
                .exits(0);

        JsonNode check = Cli.run("check", cut, "--profile", test.profile(), "--dut", "master", "--format", "json")
                .exits(1)
                .json();
        assertThat(check.get("transactions").asInt()).isEqualTo(1);
        assertThat(Cli.run(
                                "convert",
                                cut,
                                folder.resolve("slaves.vcd"),
                                "--profile",
                                test.profile(),
                                "--dut",
                                "slaves",
                                "--trigger",
                                "violation:alarm-on-missing-ack")
                        .exits(2)
                        .err())
                .contains("never fires");
    }

    @Test
    void otherToolsReadTheVcdBack() throws Exception {
        Path vcd = folder.resolve("out.vcd");
        Cli.run("convert", capture(), vcd).exits(0);

        Programs.run("vcd2fst", vcd, folder.resolve("out.fst"));
        Programs.run("fst2vcd", folder.resolve("out.fst"), "-o", folder.resolve("gtkwave.vcd"));
        Programs.run("sigrok-cli", "-I", "vcd", "-i", vcd, "-o", folder.resolve("sigrok.sr"));

        for (String back : List.of("gtkwave.vcd", "sigrok.sr")) {
            assertThat(first(Cli.run("info", folder.resolve(back), "--format", "json")))
                    .as(back)
                    .containsExactly(4L, 10_000L, 70_000L);
        }
    }
}
