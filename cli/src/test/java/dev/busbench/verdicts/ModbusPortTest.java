package dev.busbench.verdicts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.checksum.Crc;
import dev.busbench.cli.Child;
import dev.busbench.cli.Cli;
import dev.busbench.testing.NullModem;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modbus on a pty, against a peer that is written byte by byte. */
@Timeout(300)
class ModbusPortTest {
    private static final Crc CRC = new Crc(16, 0x8005, 0xFFFF, true, true, 0);
    private static final HexFormat HEX = HexFormat.of();
    private static final int REQUEST_SIZE = 8;

    @TempDir
    Path folder;

    private static String frame(String spaced) {
        String hex = spaced.replace(" ", "");
        byte[] bytes = HEX.parseHex(hex);
        long crc = CRC.of(
                IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).toArray());
        return hex + "%02x%02x".formatted(crc & 0xFF, crc >> 8);
    }

    /** Runs two tests of two reads against a server whose registers hold their addresses, and which spoils one reply.
     * {@code stray} follows that reply, or with {@code =} before it takes its place. */
    private JsonNode run(int spoilt, long lateMillis, String stray) throws Exception {
        JsonNode results = run(spoilt, lateMillis, stray, "").exits(1).json().get("tests");
        assertThat(results).map(test -> test.get("verdict").asText()).containsExactly("fail", "pass");
        return results.get(0);
    }

    /** The same, with more keys in the bench file. */
    private Cli run(int spoilt, long lateMillis, String stray, String keys) throws Exception {
        Path tests = UserTests.compile(folder, """
                @BenchTest(profile = "modbus-rtu") class OwnTest {
                    @Test void one(dev.busbench.profiles.modbus.ModbusClient client) { read(client, 1); read(client, 2); }
                    @Test void two(dev.busbench.profiles.modbus.ModbusClient client) { read(client, 1); read(client, 2); }
                    void read(dev.busbench.profiles.modbus.ModbusClient client, int at) {
                        client.read(1, dev.busbench.profiles.modbus.ModbusTable.HOLDING, at, 1).ifPresent(values -> {
                            if (values.get(0) != at) throw new AssertionError("the reply to another request");
                        });
                    }
                }
                """);
        try (NullModem cable = new NullModem(folder);
                DataInputStream in =
                        new DataInputStream(new FileInputStream(cable.far().toFile()));
                OutputStream out = new FileOutputStream(cable.far().toFile())) {
            new Thread(new FutureTask<>(() -> {
                        for (int reply = 1; ; reply++) {
                            byte[] request = new byte[REQUEST_SIZE];
                            in.readFully(request);
                            Thread.sleep(reply == spoilt ? lateMillis : 0);
                            String due = frame("01 03 02" + HEX.formatHex(request, 2, 4));
                            out.write(HEX.parseHex(
                                    reply != spoilt ? due : stray.startsWith("=") ? stray.substring(1) : due + stray));
                        }
                    }))
                    .start();
            Path bench = Files.writeString(folder.resolve("bench.yaml"), """
                    version: 1
                    profile: modbus-rtu
                    parameters: {parity: none, reply-within: 400ms}
                    lines: {BUS: {port: pty}}
                    ports: {pty: {path: '%s', latency: 20ms}}
                    """.formatted(cable.near()) + keys);
            Cli run = Cli.run(
                    "run", "--bench", bench, "--tests", tests, "--format", "json", "--out", folder.resolve("out"));
            cable.unplug();
            return run;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aReplyAfterThreeTimesItsLimitFailsTheExchangeThatAskedAndNoOther(int reply) throws Exception {
        assertThat(run(reply, 1200, "").get("message").asText())
                .contains("reply-time", "in transaction " + reply, "server 1 answered after")
                .doesNotContain("another request", "only-addressed");
    }

    @ParameterizedTest
    @CsvSource({"1, 00", "1, ff", "2, 00"})
    void aStrayByteAfterAReplyIsTheServersAndSpoilsNoOtherExchange(int reply, String stray) throws Exception {
        assertThat(run(reply, 0, stray).get("message").asText())
                .contains("in transaction " + reply, "the server sent a stray byte")
                .doesNotContain("damaged", "reply-time");
    }

    @ParameterizedTest
    @CsvSource({"09 03 0000 0001, ''", "02 06 0001 0002, ''", "02 06 0001 0002, ="})
    void anotherMastersRequestIsABenchError(String request, String inPlace) throws Exception {
        assertThat(run(1, 0, inPlace + frame(request), "").exits(3).out())
                .contains("a request that the harness did not send", "other master");
    }

    @Test
    void aReplyWithTheLengthOfARequestIsTheServersFault() throws Exception {
        assertThat(run(1, 0, "=" + frame("01 03 0002 0001"), "").exits(1).out()).doesNotContain("other master");
    }

    @Test
    void aFrameAfterATestsLastReplyIsNotTakenForARequestThatTheEndCuts() throws Exception {
        assertThat(run(2, 0, frame("01 06 0001 0002")).get("message").asText()).contains("only-addressed");
    }

    @Test
    void aZeroByteAndABannerAtEachStartFailNoTest() throws Exception {
        Files.write(folder.resolve("noise"), "\0boot v1.2\r\n".getBytes(UTF_8));

        assertThat(run(0, 0, "", "reset: {command: [sh, -c, 'cat noise >far'], settle: 200ms}")
                        .exits(0)
                        .json()
                        .get("not_judged"))
                .filteredOn(fact -> fact.get("kind").asText().equals("start-up"))
                .map(fact -> fact.get("count").asInt())
                .containsExactly(2);
    }

    @Test
    void theEmulatedServerAnswersSoonAfterAnyOtherTraffic() throws Exception {
        String read = frame("02 03 0000 0001");
        List<String> others = List.of(
                read + frame("02 03 02 1234"),
                read + frame("02 03 02 1234") + "00",
                read + frame("02 83 02"),
                frame("02 10 0000 0001 02 1234") + frame("02 10 0000 0001"),
                frame("02 11") + frame("02 11 03 41 42 FF"),
                (frame("02 03 0000 007D") + frame("02 03 FA" + "55".repeat(250))).repeat(2));
        try (NullModem cable = new NullModem(folder);
                Child server = Child.start(
                        folder, "emulate", "--profile", "modbus-rtu", "--port", cable.far(), "--set", "parity=none");
                DataInputStream in =
                        new DataInputStream(new FileInputStream(cable.near().toFile()));
                OutputStream out = new FileOutputStream(cable.near().toFile())) {
            server.awaitErr("ready");
            for (String other : others) {
                for (int pause : new int[] {10, 0}) {
                    out.write(HEX.parseHex(other));
                    Thread.sleep(pause);
                    out.write(HEX.parseHex(frame("01 17 0009 0001 0009 0001 02 00" + HEX.toHexDigits((byte) pause))));
                    FutureTask<String> reply = new FutureTask<>(() -> {
                        byte[] bytes = new byte[7];
                        in.readFully(bytes);
                        return HEX.formatHex(bytes);
                    });
                    new Thread(reply).start();
                    assertThat(reply)
                            .as("%d ms after %s", pause, other)
                            .succeedsWithin(Duration.ofSeconds(30))
                            .isEqualTo(frame("01 17 02 00" + HEX.toHexDigits((byte) pause)));
                }
            }
        }
    }
}
