package dev.busbench.cli.serial;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boards that make noise as they start, take their time, or take their port away. */
@Timeout(300)
class StartingBoardTest {
    /** A transceiver's 0x00, a banner that takes 100 ms on the wire, and what looks like a good reply. */
    private static final String NOISE = "printf '\\000" + "booting ".repeat(24) + "\\125\\007' >far";

    @TempDir
    Path folder;

    private Cli run(String port, String more, Object... options) throws IOException {
        Path bench = PtyBoard.bench(folder, port, more);
        return Cli.run(PtyBoard.run(
                folder,
                Stream.concat(Stream.of("--bench", bench), Stream.of(options)).toArray()));
    }

    private String reset(String script) throws IOException {
        Files.writeString(folder.resolve("reset.sh"), script);
        return "reset: {command: [sh, reset.sh], settle: 200ms}";
    }

    @Test
    void noiseAtStartUpIsListedAndNotJudged() throws Exception {
        try (PtyBoard board = new PtyBoard(folder, () -> PtyBoard.GOOD)) {
            assertThat(run("path: " + board.cable.near(), reset(NOISE)).exits(0).out())
                    .contains("1 start-up with traffic");
            assertThat(run("path: near", reset("true")).exits(0).out()).doesNotContain("start-up");
        }
    }

    @Test
    void noiseAtStartUpIsNoReply() throws Exception {
        try (PtyBoard dead = new PtyBoard(folder, () -> new byte[0])) {
            assertThat(run("path: " + dead.cable.near() + ", latency: 20ms", reset(NOISE))
                            .exits(1)
                            .out())
                    .contains("did not answer", "raise the parameter boot");
        }
    }

    @Test
    void aProfileFileGivesItsBoardTimeToBoot() throws Exception {
        Path reset = folder.resolve("was-reset");
        try (PtyBoard slow = new PtyBoard(
                folder,
                () -> System.currentTimeMillis()
                                        - Files.getLastModifiedTime(reset).toMillis()
                                < 900
                        ? new byte[0]
                        : PtyBoard.GOOD)) {
            String port = "path: " + slow.cable.near();
            run(port, reset("touch was-reset"), "--set", "boot=1s").exits(0);

            for (String key : List.of("boot: 1s", "parameters: {boot: 1s}")) {
                Files.writeString(folder.resolve("board.yaml"), PtyBoard.PROFILE + key + "\n");
                Cli.run(PtyBoard.run(folder, "--bench", folder.resolve("bench.yaml")))
                        .exits(0);
            }
        }
    }

    @Test
    void aLateReplyStaysInItsOwnTest() throws Exception {
        AtomicBoolean isFirst = new AtomicBoolean(true);
        try (PtyBoard board = new PtyBoard(folder, () -> {
            Thread.sleep(isFirst.getAndSet(false) ? 1400 : 0);
            return PtyBoard.GOOD;
        })) {
            Path bench = PtyBoard.bench(folder, "path: " + board.cable.near() + ", latency: 20ms", "");
            Files.writeString(folder.resolve("board.yaml"), PtyBoard.PROFILE + "  again: {send: read}\n");

            JsonNode tests = Cli.run(PtyBoard.run(folder, "--bench", bench, "--format", "json"))
                    .exits(1)
                    .json()
                    .get("tests");

            assertThat(tests).map(test -> test.get("verdict").asText()).containsExactly("fail", "pass");
            assertThat(tests.at("/0/message").asText()).contains("answered after");
        }
    }

    @Test
    void aProfileFileKeepsItsOwnParameterCalledBoot() throws IOException {
        Path profile = Files.writeString(
                folder.resolve("board.yaml"),
                PtyBoard.PROFILE + "parameters: {boot: 7}\nemulate: {read: {reading: {value: $boot}}}\n");

        Cli.run(PtyBoard.run(folder, "--profile", profile)).exits(0);
        Cli.run(PtyBoard.run(folder, "--profile", profile, "--set", "boot=8")).exits(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "path: a | {port: usb, sequence: ardunio} | arduino",
                "path: a | {port: usb} | 'sequence' is missing",
                "path: a | {sequence: esp32} | 'port' is missing",
                "path: a | {port: usb, sequence: esp32, command: [x]} | not both",
                "path: a | {port: usb, sequence: [dtr up]} | 'up' is not true or false",
                "path: a | {port: usb, sequence: [cts on]} | is not a step",
                "path: a | {port: usb, sequence: [dtr off, 5ms]} | nothing would be reset",
                "path: a, rts: on | {port: usb, sequence: esp32} | holds an ESP32 in reset",
                "path: a, direction: rts | {port: usb, sequence: arduino} | DTR alone",
                "url: 'tcp://127.0.0.1:1' | {port: usb, sequence: arduino} | rfc2217"
            })
    void aWrongResetNamesItsLine(String port, String reset, String message) throws IOException {
        assertThat(run(port, "reset: " + reset).exits(2).err())
                .contains(message)
                .containsPattern("bench.yaml\\D+6");
    }

    @Test
    void aPortWithNoDtrCannotReset() throws Exception {
        try (PtyBoard board = new PtyBoard(folder, () -> PtyBoard.GOOD)) {
            Path profile = Files.writeString(folder.resolve("board.yaml"), PtyBoard.PROFILE);

            Cli run = Cli.run(
                    PtyBoard.run(folder, "--profile", profile, "--port", board.cable.near(), "--reset", "esp32"));

            assertThat(run.exits(3).out()).contains("has no DTR and RTS");
        }
    }
}
