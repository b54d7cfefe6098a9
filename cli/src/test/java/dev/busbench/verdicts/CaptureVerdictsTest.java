package dev.busbench.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.checksum.Crc;
import dev.busbench.cli.Cli;
import dev.busbench.decode.UartFormat;
import dev.busbench.format.Captures;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modbus captures, written frame by frame, that open on something else than a good read. */
class CaptureVerdictsTest {
    private static final UartFormat FORMAT = new UartFormat(19200, 8, UartFormat.Parity.EVEN, 1, false);
    private static final Crc CRC = new Crc(16, 0x8005, 0xFFFF, true, true, 0);
    private static final String READ = "01 03 0005 0001 > 01 03 02 0102";

    @TempDir
    Path folder;

    /** Exchanges such as {@code 3 x request > reply}, with semicolons between them, that start {@code period} ms apart. */
    private Path capture(String script, int wires, int period) throws IOException {
        TraceRecorder bus = new TraceRecorder(
                Stream.of("BUS", "REPLY").limit(wires).map(Channel::exact).toList());
        IntStream.range(0, wires).forEach(wire -> bus.change(0, wire, Level.HIGH));
        long start = Nanos.millis(17);
        for (String step : script.replace("READ", READ).split(";")) {
            String[] counted = step.split("x");
            for (int i = 0; i < Integer.parseInt(counted[0].strip()); i++, start += Nanos.millis(period)) {
                String[] frames = counted[1].split(">");
                long end = send(bus, 0, start, frames[0]);
                if (frames.length > 1) {
                    send(bus, wires - 1, end + Nanos.millis(6), frames[1]);
                }
            }
        }
        Path file = folder.resolve("bus.vcd");
        try (OutputStream out = Files.newOutputStream(file)) {
            Captures.writeVcd(bus.traceUntil(start), out);
        }
        return file;
    }

    private static long send(TraceRecorder bus, int wire, long start, String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
        int[] data = IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).toArray();
        int crc = (int) CRC.of(data);
        long at = start;
        for (int value : IntStream.concat(IntStream.of(data), IntStream.of(crc & 0xFF, crc >> 8))
                .toArray()) {
            for (int bit = 0; bit <= FORMAT.stopIndex(); bit++) {
                bus.change(at + FORMAT.offset(bit), wire, Level.of(FORMAT.isHigh(value, bit)));
            }
            at += FORMAT.characterTime();
        }
        return at;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 x 01 06 0002 0030 > 01 06 0002 0031; 1 x READ          | 1 | 90  | 1 | reply-matches +fail +11 \\(10 failed
            1 x 01 06 0002 0030 > 01 06 0002 0031; 9 x READ           | 1 | 90  | 1 | reply-matches +fail
            2 x 00 06 0002 0030 > 01 06 0002 0030; 1 x READ           | 2 | 90  | 1 | broadcast-silence +fail
            2 x 01 41 0A0B > 03 41 0C; 1 x READ                       | 2 | 90  | 1 | only-addressed +fail
            20 x 01 17 0001 0001 0002 0001 02 0009 > 01 17 02 0003    | 1 | 90  | 0 | PASS: 20 transactions
            20 x 01 06 0002 0030 > 01 06 0002 0030                    | 1 | 90  | 0 | PASS: 20 transactions
            20 x 01 03 0005 0001                                      | 1 | 90  | 1 | server 1 stayed silent for
            20 x 01 41 0A0B                                           | 1 | 90  | 1 | server 1 stayed silent for
            20 x 01 06 0002 0030                                      | 1 | 90  | 4 | may be the master's next request
            20 x 01 17 0001 0001 0002 0001 02 0009                    | 1 | 90  | 1 | server 1 stayed silent for
            1 x 01 41 01; 1 x 01 41 02; 1 x 01 41 03; 1 x 01 41 04; 1 x 01 41 05; 1 x 01 41 06 | 1 | 90 | 4 | may be the master's next request
            60 x 01 06 0002 0030                                      | 1 | 10  | 4 | may be the master's next request
            2 x 01 06 0002 0030; 2 x 01 06 0002 0031; 1 x READ        | 2 | 90  | 1 | server 1 stayed silent for
            2 x 01 06 0002 0030                                       | 2 | 90  | 4 | REPLY is silent
            3 x READ; 1 x 01 03 0005 0001 > 01 03 0005 0001; 3 x READ | 2 | 90  | 1 | reply-matches +fail
            20 x 09 03 0005 0001                                      | 1 | 300 | 4 | not one reply came to 20 requests
            9 x READ; 3 x 09 03 0005 0001                             | 1 | 300 | 0 | PASS.*3 requests to an unlisted address
            4 x READ; 1 x 01 03 0005 0001; 4 x READ                   | 1 | 90  | 0 | PASS.*1 reply in doubt
            4 x READ; 1 x 01 03 0005 0001; 1 x READ; 1 x 01 03 0005 0001; 4 x READ | 1 | 90 | 4 | 2 of 11 replies are in doubt
            """)
    void everyExchangeCounts(String script, int wires, int period, int exit, String says) throws IOException {
        assertThat(Cli.run("check", capture(script, wires, period), "--profile", "modbus-rtu")
                        .exits(exit)
                        .out())
                .containsPattern(says);
    }

    @ParameterizedTest
    @ValueSource(strings = {"READ", "01 06 0002 0032 > 01 06 0002 0032"})
    void twoWiresMayBeSwapped(String last) throws IOException {
        Path capture = capture(
                "3 x 01 06 0002 0030 > 01 06 0002 0030; 1 x 01 06 0002 0031 > 01 06 0002 0031; 1 x " + last, 2, 90);
        assertThat(Cli.run("check", capture, "--profile", "modbus-rtu", "--map", "BUS=REPLY", "--map", "REPLY=BUS")
                        .exits(0)
                        .out())
                .contains("PASS: 5 transactions");
    }

    @Test
    void aListedServerThatNeverAnswersIsNotCoveredByTheOthers() throws IOException {
        Path capture = capture("5 x READ; 1 x 02 03 0005 0001; 1 x READ", 1, 90);
        assertThat(Cli.run("check", capture, "--profile", "modbus-rtu", "--set", "servers=1,2")
                        .exits(4)
                        .out())
                .contains("server 2, which never answered");
    }

    @Test
    void theRecordAndTheReportSayWhatWasNotJudged() throws IOException {
        Path capture = capture(
                "4 x READ; 1 x 01 03 0005 0001; 4 x READ; 1 x 01 03 0005 0001; 1 x READ; 1 x 01 03 0006 0001", 1, 90);
        JsonNode record = Cli.run(
                        "check", capture, "--profile", "modbus-rtu", "--format", "json", "--out", folder.resolve("out"))
                .exits(4)
                .json();
        assertThat(record.get("not_judged"))
                .map(fact -> fact.get("kind").asText() + " " + fact.get("count") + " "
                        + fact.get("subject").asText())
                .contains("rule-not-observed 1 broadcast-silence", "cut 1 ", "doubtful-reply 2 ");
        assertThat(folder.resolve("out/allure-results/environment.properties"))
                .content()
                .contains("2 replies in doubt", "broadcast-silence");
    }
}
