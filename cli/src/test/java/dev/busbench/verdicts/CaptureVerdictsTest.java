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

    /**
     * Exchanges such as {@code 3 x request > reply}, with semicolons between them, that start {@code period} ms apart. After
     * a frame, {@code !} spoils its CRC, and {@code + 00} is a stray byte.
     */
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
        String[] parts = (hex + " + ").split("\\+", -1);
        int[] data = bytes(parts[0].replace("!", "")).toArray();
        int crc = (int) CRC.of(data) ^ (hex.contains("!") ? 0x10 : 0);
        long at = start;
        for (int value : Stream.of(IntStream.of(data), IntStream.of(crc & 0xFF, crc >> 8), bytes(parts[1]))
                .flatMapToInt(part -> part)
                .toArray()) {
            for (int bit = 0; bit <= FORMAT.stopIndex(); bit++) {
                bus.change(at + FORMAT.offset(bit), wire, Level.of(FORMAT.isHigh(value, bit)));
            }
            at += FORMAT.characterTime();
        }
        return at;
    }

    private static IntStream bytes(String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
        return IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF);
    }

    private void check(String script, int wires, int period, String options, int exit, String says) throws IOException {
        Stream<Object> command = Stream.of("check", capture(script, wires, period), "--profile", "modbus-rtu");
        Stream<String> more = options == null ? Stream.of() : Stream.of(options.split(" "));
        assertThat(Cli.run(Stream.concat(command, more).toArray()).exits(exit).out())
                .containsPattern(says);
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
            2 x 01 06 0002 0030; 2 x 01 06 0002 0031; 1 x READ        | 2 | 300 | 1 | server 1 stayed silent for
            2 x 01 06 0002 0030                                       | 2 | 90  | 4 | REPLY is silent
            3 x READ; 1 x 01 03 0005 0001 > 01 03 0005 0001; 3 x READ | 2 | 90  | 1 | reply-matches +fail
            20 x 09 03 0005 0001                                      | 1 | 1100 | 4 | not one reply came to 20 requests
            9 x READ; 3 x 09 03 0005 0001                             | 1 | 1100 | 0 | PASS.*3 requests to an unlisted address
            4 x READ; 1 x 01 03 0005 0001; 4 x READ                   | 1 | 90  | 0 | PASS.*1 reply in doubt
            4 x READ; 1 x 01 03 0005 0001; 1 x READ; 1 x 01 03 0005 0001; 4 x READ | 1 | 90 | 4 | 2 of 11 replies are in doubt
            """)
    void everyExchangeCounts(String script, int wires, int period, int exit, String says) throws IOException {
        check(script, wires, period, null, exit, says);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 x 01 06 0002 0030                                           | 4 | may be the master's next request
            2 x 01 06 0002 0030; 2 x 01 06 0002 0031; 2 x 01 06 0002 0032 | 4 | may be the master's next request
            1 x 01 41 0A; 1 x 01 41 0B0C                                  | 4 | may be the master's next request
            6 x READ; 2 x 02 06 0002 0030                                 | 4 | server 2, which never answered
            3 x 01 03 0005 0001                                           | 1 | server 1 stayed silent for
            6 x 01 06 0002 0030 > 01 06 0002 0030                         | 0 | PASS: 6 transactions
            """)
    void aClientThatGivesUpAfterHalfASecondDoesNotMakeADeadServerPass(String script, int exit, String says)
            throws IOException {
        check(script, 1, 500, null, exit, says);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 x READ; 1 x 01 08 0004 0000; 3 x 01 03 0005 0001; 1 x 01 08 0001 0000; 1 x READ | 0 | PASS: 7 transactions
            1 x READ; 2 x 01 08 0004 0000; 1 x READ                             | 0 | PASS: 4 transactions
            1 x READ; 1 x 00 08 0004 0000; 3 x 01 03 0005 0001                  | 0 | PASS: 5 transactions
            1 x 02 03 0005 0001; 1 x 01 08 0001 0000; 1 x READ                  | 0 | PASS: 3 transactions
            1 x READ; 1 x 01 08 0001 0000; 1 x READ                             | 1 | reply-time +fail
            1 x READ; 1 x 01 08 0000 1234; 1 x READ                             | 1 | reply-time +fail
            1 x 01 08 0004 0000; 1 x 01 08 0001 0000; 1 x 01 03 0005 0001       | 1 | reply-time +fail
            1 x 01 08 0004 0000; 1 x READ; 1 x 01 03 0005 0001                  | 1 | reply-time +fail
            1 x 01 08 0004 0000 > 01 88 01; 1 x 01 03 0005 0001                 | 1 | reply-time +fail
            1 x 01 08 0004 0000; 5 x 01 03 0005 0001                            | 4 | server 1, which never answered
            """)
    void aServerThatListensOnlyOwesNoReply(String script, int exit, String says) throws IOException {
        check(script, 1, 1100, null, exit, says);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 x 01 08 0004 0000 > 01 08 0004 0000                 | 2 |                   | 1 | it must get no reply
            1 x 01 17 0001 0002 0002 0001 02 0009 > 01 17 02 0003 | 1 |                   | 1 | byte count was 2; .* calls for 4
            1 x 01 17 0001 0001 0002 0001 02 0009 > 01 17 04 0003 | 1 |                   | 1 | do not fit its byte count
            1 x 01 17 0001 007E 0002 0001 02 0009 > 01 97 03      | 1 |                   | 1 | the quantity was 126
            1 x 01 17 0001 0001 0002 0000 00 > 01 97 03           | 1 |                   | 1 | the quantity to write was 0
            1 x 01 17 0001 0001 0002 0002 02 0009 > 01 97 03      | 1 |                   | 1 | the byte count was 2; it must be 4
            1 x 01 17 0001 0001 0002 0001 04 0009 > 01 97 03      | 2 |                   | 1 | 11 bytes of data do not fit
            1 x 01 17 FFFF 0002 0002 0001 02 0009 > 01 97 02      | 1 |                   | 1 | reaches past the last address
            1 x 00 17 0001 0001 0002 0001 02 0009                 | 1 |                   | 1 | function 23 was broadcast
            1 x 01 17 0001 0001 0002 0000 00 > 01 17 02 0003      | 1 | --dut slaves      | 1 | it must get an exception
            1 x 01 17 0001 0001 0002 0000 00 > 01 97 02           | 1 | --dut slaves      | 1 | calls for 03
            1 x 01 17 0001 0001 0002 0000 00 > 01 97 03           | 1 | --dut slaves      | 0 | PASS: 5 transactions
            1 x FA 03 0005 0001 > FA 03 02 0102                   | 1 |                   | 1 | reserved, unless the parameter servers
            1 x FF 03 0005 0001 > FF 03 02 0102                   | 1 | --set servers=255 | 0 | PASS: 5 transactions
            1 x READ + 00                                         | 1 |                   | 1 | (?s)crc +fail +11 .1 failed.*the server sent a stray byte, 0x00,.*FAIL: 5 trans
            1 x READ + FF                                         | 1 | --dut slaves      | 1 | in transaction 3 .*the server sent a stray byte, 0xFF,
            1 x READ + 00                                         | 2 | --dut slaves      | 1 | the server sent a stray byte
            1 x READ + 0102030405                                 | 1 | --dut slaves      | 1 | the server sent 5 stray bytes
            1 x 01 06 0002 0030 > 01 06 0002 0030 + 00            | 1 | --dut slaves      | 1 | the server sent a stray byte
            1 x READ + 00                                         | 1 | --dut master      | 0 | PASS: 5 transactions
            1 x 01 03 0005 0001 + FF > 01 03 02 0102              | 1 | --dut master      | 1 | came straight after the request
            1 x 01 03 0005 0001 + FF > 01 03 02 0102              | 2 | --dut slaves      | 0 | PASS: 5 transactions
            1 x 01 03 0005 0001 + FF                              | 1 | --dut slaves      | 4 | either side may have sent it
            3 x 01 03 0005 0001 !                                 | 1 | --dut slaves      | 0 | PASS: 7 transactions
            1 x 01 06 0002 0030 !                                 | 1 | --dut slaves      | 4 | either side may have sent it
            3 x 01 03 0005 0001 + FF                              | 2 | --dut slaves      | 4 | 3 of 7 replies are in doubt
            1 x 01 41 0A0B !                                      | 2 | --dut slaves      | 0 | PASS: 5 transactions
            1 x 01 41 0A0B !                                      | 1 | --dut slaves      | 4 | either side may have sent it
            1 x 01 03 0005 0001 !                                 | 1 | --dut master      | 1 | crc +fail
            1 x 01 03 0005 0001 !                                 | 1 |                   | 1 | crc +fail
            1 x 01 03 0005 0001 ! > 01 03 02 0102                 | 1 | --dut slaves      | 1 | ignores-damage +fail
            1 x READ !                                            | 1 | --dut slaves      | 1 | crc +fail
            1 x 01 06 0002 0030 > 01 04 0002 0030 !               | 1 | --dut slaves      | 1 | crc +fail
            1 x READ !                                            | 1 | --dut master      | 0 | PASS: 5 transactions
            """)
    void anExchangeAmongGoodReadsIsChargedToTheSideAtFault(
            String script, int wires, String options, int exit, String says) throws IOException {
        check("2 x READ; " + script + "; 2 x READ", wires, 90, options, exit, says);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void silenceAfterDamagedRequestsAloneIsNoPass(int wires) throws IOException {
        check("5 x 01 03 0005 0001 !", wires, 1100, "--dut slaves", 4, "not one reply came");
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
    void withTheClientsTimeoutGivenACopyWithinItIsTheConfirmation() throws IOException {
        check("2 x 01 06 0002 0030; 2 x 01 06 0002 0031", 1, 250, "--set reply-within=1s", 0, "PASS: 2 transactions");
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
