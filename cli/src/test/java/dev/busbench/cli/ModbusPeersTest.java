package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.testing.NullModem;
import dev.busbench.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code modbus-rtu} against peers that others wrote, on a pty pair. */
@Timeout(300)
class ModbusPeersTest {
    private static final String MAP = """
            version: 1
            broadcast: true
            points:
              supply: {table: input, address: 200, scale: 0.01, unit: V, min: 24, max: 24.1}
              ready: {table: discrete, address: 30, min: 1}
              mode: {table: holding, address: 100}
              setpoint: {table: holding, address: 101, write: [7, 0xBEEF]}
              relay: {table: coil, address: 21, write: [1, 0]}
            """;

    @TempDir
    Path folder;

    /** Runs the suites with their default settings against a server, which is given its port as the last argument. */
    private static String runAgainst(Path folder, String map, Object... program) throws Exception {
        try (NullModem cable = new NullModem(folder)) {
            Path errors = folder.resolve("errors.txt");
            Process server = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(cable.far()))
                            .map(String::valueOf)
                            .toList())
                    .redirectError(errors.toFile())
                    .start();
            try (BufferedReader out = server.inputReader(UTF_8)) {
                assertThat(out.readLine()).as(Files.readString(errors)).isEqualTo("ready");
                Path bench = Files.writeString(folder.resolve("bench.yaml"), """
                        version: 1
                        profile: modbus-rtu
                        parameters: {parity: none, map: '%s'}
                        lines: {BUS: {port: pty}}
                        ports: {pty: {path: '%s', latency: 20ms}}
                        """.formatted(map, cable.near()));
                return Cli.run("run", "--bench", bench, "--out", folder.resolve("out"))
                        .exits(0)
                        .out();
            } finally {
                server.destroyForcibly().onExit().join();
            }
        }
    }

    /** Gives each burst of bytes that reached the server's port. */
    private List<String> runAgainstLibmodbus(Path program, String map) throws Exception {
        Path own = Files.createTempDirectory(folder, "run");
        Path log = own.resolve("requests.txt");
        runAgainst(own, map, program, log);
        return Files.readAllLines(log).stream().distinct().toList();
    }

    @Test
    void libmodbusPassesAndOnlyWhatAMapAllowsIsWritten() throws Exception {
        Programs.requireThat(Files.exists(Path.of("/usr/include/modbus/modbus.h")), "libmodbus-dev is not installed");
        Path program = folder.resolve("server");
        Programs.run("gcc", "-Wall", "-Werror", "-o", program, "src/test/resources/modbus/server.c", "-lmodbus");
        Path map = Files.writeString(folder.resolve("map.yaml"), MAP);
        // The two runs do little but wait, so they wait together.
        ExecutorService pool = Executors.newFixedThreadPool(2);
        List<Future<List<String>>> runs = pool.invokeAll(List.of(
                () -> runAgainstLibmodbus(program, "none"), () -> runAgainstLibmodbus(program, map.toString())));
        pool.shutdown();

        assertThat(runs.get(0).get())
                .anyMatch(request -> request.startsWith("02 "))
                .allMatch(ModbusPeersTest::isRead);
        assertThat(runs.get(1).get().stream()
                        .filter(request -> !isRead(request))
                        .map(request -> request.substring(0, "01 06 00 65".length()))
                        .distinct())
                .containsExactlyInAnyOrder(
                        "01 05 00 15", "01 0F 00 15", "01 06 00 65", "01 10 00 65", "00 06 00 65", "00 10 00 65");
    }

    @Test
    void pymodbusPasses() throws Exception {
        Programs.requireThat(
                Stream.of("pymodbus", "serial_asyncio")
                        .allMatch(module -> Files.exists(Path.of("/usr/lib/python3/dist-packages", module))),
                "python3-pymodbus or python3-serial-asyncio is not installed");
        // As it comes, pymodbus takes no broadcasts.
        Files.writeString(folder.resolve("map.yaml"), MAP.replace("broadcast: true", "broadcast: false"));

        assertThat(runAgainst(folder, "map.yaml", "/usr/bin/python3", "src/test/resources/modbus/server.py"))
                .contains("PASS: 9 tests (7 pass, 2 skipped)")
                .containsPattern("exception-reply +pass");
    }

    private static boolean isRead(String request) {
        return request.matches("(?!00).. (0[1-4]( ..){6}|11( ..){2}) ");
    }

    @Test
    void mbpollReadsAndWritesTheEmulatedServer() throws Exception {
        Programs.require("mbpoll");
        try (NullModem cable = new NullModem(folder);
                Child server = Child.start(
                        folder, "emulate", "--profile", "modbus-rtu", "--port", cable.far(), "--set", "parity=none")) {
            server.awaitErr("ready");

            assertThat(mbpoll(cable, "-t 3 -r 0 PORT")).contains("[0]:5000");
            assertThat(mbpoll(cable, "-t 1 -r 0 -c 2 PORT")).contains("[0]:1[1]:0");
            mbpoll(cable, "-t 4 -r 10 PORT 1234");
            mbpoll(cable, "-t 4 -r 11 PORT 5 6");
            assertThat(mbpoll(cable, "-t 4 -r 10 -c 3 PORT")).contains("[10]:1234[11]:5[12]:6");
            mbpoll(cable, "-t 0 -r 3 PORT 1");
            mbpoll(cable, "-t 0 -r 4 PORT 0 1 1");
            assertThat(mbpoll(cable, "-t 0 -r 3 -c 5 PORT")).contains("[3]:1[4]:0[5]:1[6]:1[7]:0");
        }
    }

    private static String mbpoll(NullModem cable, String options) throws Exception {
        Object[] arguments = Arrays.stream(("-m rtu -P none -0 -1 -o 10 " + options).split(" "))
                .map(word -> word.equals("PORT") ? cable.near() : word)
                .toArray();
        return Programs.run("mbpoll", arguments).replaceAll("\\s", "");
    }

    @Test
    void theSchemaAndTheReaderTakeTheSameMaps() throws IOException {
        Path example = Path.of("../examples/modbus/registers.yaml");

        assertThat(Schemas.objections("register-map.schema.json", Files.readString(example)))
                .isEmpty();
        assertThat(Schemas.objections("register-map.schema.json", MAP.replace("write", "wirte")))
                .isNotEmpty();
        Cli.run(
                        "run",
                        "--profile",
                        "modbus-rtu",
                        "--suite",
                        "acceptance",
                        "--set",
                        "map=" + example,
                        "--out",
                        folder.resolve("out"))
                .exits(0);
    }
}
