package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.testing.NullModem;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code emulate} in one process and {@code run --port} in another. */
@Timeout(300)
class SerialPortTest {
    private static final String PROFILE = "uart-packet-net";

    /** A reply is due in 20 ms, which a host that runs other tests cannot keep. The build runs these by themselves. */
    private static final String ALONE = "alone";

    @TempDir
    Path folder;

    private Child emulate(NullModem cable, String... more) throws Exception {
        return Child.start(
                folder,
                Stream.concat(Stream.of("emulate", "--profile", PROFILE, "--port", cable.far()), Stream.of(more))
                        .toArray());
    }

    private Cli run(String port, String suite, String... more) {
        Stream<Object> run = Stream.of(
                "run", "--profile", PROFILE, "--port", port, "--suite", suite, "--out", folder.resolve("out"));
        return Cli.run(Stream.concat(run, Stream.of(more)).toArray());
    }

    private Path bench(String port) throws IOException {
        return Files.writeString(
                folder.resolve("bench.yaml"),
                "version: 1\nprofile: " + PROFILE + "\nlines: {BUS: {port: rs485}}\nports:\n  rs485: " + port + "\n");
    }

    @Tag(ALONE)
    @ParameterizedTest
    @CsvSource({"pty, regression", "tcp, timing", "rfc2217, timing"})
    void healthySlavesPass(String way, String suite) throws Exception {
        try (NullModem cable = new NullModem(folder);
                Child slaves = emulate(cable)) {
            slaves.awaitErr("ready");
            // In a process of its own, as a user runs it: this one's heap and threads would add to the replies' times.
            try (Child run = Child.start(
                    folder,
                    "run",
                    "--profile",
                    PROFILE,
                    "--port",
                    cable.reach(way),
                    "--suite",
                    suite,
                    "--out",
                    folder.resolve("out"))) {
                int exit = run.exitCode();
                assertThat(exit).as(run.out()).isZero();
            }
        }
    }

    @Tag(ALONE)
    @Test
    void aSoakKeepsThePortOpenFromRoundToRound() throws Exception {
        try (NullModem cable = new NullModem(folder);
                Child slaves = emulate(cable)) {
            slaves.awaitErr("ready");

            Cli soak = run(cable.reach("pty"), "timing", "--repeat", "2", "--format", "json");

            assertThat(soak.exits(0).json().at("/soak/rounds").asInt()).isEqualTo(2);
        }
    }

    @Test
    void doctorFindsAPortAndMissesItOnceItIsUnplugged() throws Exception {
        Path bench;
        try (NullModem cable = new NullModem(folder)) {
            bench = bench("{path: '" + cable.near() + "', latency: 30ms}");

            assertThat(Cli.run("doctor", "--bench", bench).exits(0).out())
                    .contains("is open; times are known to 30 ms");
        }

        assertThat(Cli.run("doctor", "--bench", bench).exits(3).out()).contains("problem", "is not there");
    }

    @ParameterizedTest
    @CsvSource({"pty, node-answers-late, node-answers", "tcp, node-wrong-crc, crc", "rfc2217, node-wrong-crc, crc"})
    void aFaultySlaveFails(String way, String fault, String rule) throws Exception {
        try (NullModem cable = new NullModem(folder);
                Child slaves = emulate(cable, "--fault", fault)) {
            slaves.awaitErr("ready");
            Cli run = run(cable.reach(way), "timing");

            assertThat(run.exit()).as(run.out()).isOne();
            assertThat(run.out()).contains("rule " + rule + " failed");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pty", "rfc2217"})
    void aCablePulledInTheMiddleIsABenchErrorWithAWholeRecord(String way) throws Exception {
        try (NullModem cable = new NullModem(folder);
                InputStream far = new FileInputStream(cable.far().toFile())) {
            FutureTask<Integer> pull = new FutureTask<>(() -> {
                int first = far.read();
                cable.unplug();
                return first;
            });
            String port = cable.reach(way);
            new Thread(pull).start();
            Cli run = run(port, "protocol");

            assertThat(pull.get()).as("the first sync byte").isEqualTo(0x16);
            assertThat(run.exit()).as(run.out()).isEqualTo(3);
            assertThat(Files.readString(folder.resolve("out/record.json")).strip())
                    .contains("lost the port")
                    .endsWith("}");
            assertThat(folder.resolve("out/report/index.html")).exists();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "emulate --profile pic-motor-bus --port none | 2 | does not run on a serial port",
                "emulate --profile uart-packet-net --port none --fault host-wrong-crc | 2 | only the slaves",
                "emulate --profile uart-packet-net --port ftp://127.0.0.1:1 | 2 | is not a URL",
                "emulate --profile uart-packet-net --port no-such-folder/null | 3 | is not there",
                "run --port none | 2 | needs --profile",
                "run --profile uart-packet-net --port none --bench none | 2 | not both"
            })
    void mistakesAreNamed(String command, int exit, String message) {
        Cli run = Cli.run((Object[]) command.split(" "));

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{path: a, url: b} | exactly one of",
                "{path: a, ecko: true} | echo",
                "{url: \"tcp://127.0.0.1:1\", dtr: on} | cannot set DTR",
                "{path: a, dtr: off, settle: 0, latency: 1us} | from 1 ms"
            })
    void aWrongPortEntryNamesItsLine(String entry, String message) throws IOException {
        Cli run = Cli.run("run", "--bench", bench(entry));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message).containsPattern("bench.yaml\\D+5");
    }
}
