package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busbench.cli.internal.Main;
import dev.busbench.cli.internal.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code busbench station} on a thread of this process, on a free loopback port. */
record RunningStation(Thread thread, URI url) implements AutoCloseable {

    static RunningStation start(Path folder, Object... options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(Arrays.stream(arguments(folder)), Arrays.stream(options))
                .map(String::valueOf)
                .toArray(String[]::new);
        Thread thread =
                new Thread(() -> Main.execute(new Terminal(new PrintWriter(out), new PrintWriter(err), false), args));
        thread.start();
        await("the address", () -> out.toString().endsWith("\n") || !thread.isAlive());
        assertThat(out.toString()).as(err.toString()).startsWith("http://127.0.0.1:");
        return new RunningStation(thread, URI.create(out.toString().strip()));
    }

    static Object[] arguments(Path folder) {
        return new Object[] {
            "station", "--listen=127.0.0.1:0", "--db", folder.resolve("boards.db"), "--out", folder.resolve("runs")
        };
    }

    /** Compiles a suite that asks two questions, and returns its folder. */
    static Path askingSuite(Path folder) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        OwnSuitesTest.build(classes, Files.writeString(folder.resolve("Asking.java"), """
                import dev.busbench.junit.*;
                import dev.busbench.profiles.motor.*;
                import org.junit.jupiter.api.*;
                @BenchTest(profile = "pic-motor-bus")
                class Asking {
                    @Test void looks(MotorBus bus, Operator operator) {
                        bus.command(0x22, Speed.FAST, Direction.FORWARD, RunTime.SHORT);
                        Assertions.assertTrue(operator.confirm("Is the <b>LED lit?"), "the LED is dark");
                        Assertions.assertEquals("B2", operator.ask("Which revision?"));
                    }
                }
                """));
        return classes;
    }

    static void await(String what, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        try {
            while (!condition.call()) {
                assertThat(deadline - System.nanoTime())
                        .as("waiting for %s", what)
                        .isPositive();
                Thread.sleep(50);
            }
        } catch (Exception e) {
            throw new AssertionError(what, e);
        }
    }

    /** The whole response. HttpClient would not let a test choose the Host. */
    static String request(URI station, String line, String body, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(line + " HTTP/1.0", "Content-Length: " + body.length()));
        lines.addAll(List.of(headers));
        if (lines.stream().noneMatch(header -> header.startsWith("Host:"))) {
            lines.add("Host: " + station.getAuthority());
        }
        try (Socket socket = new Socket(station.getHost(), station.getPort())) {
            socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n" + body).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    static JsonNode firstFixture(URI station, String... headers) throws IOException {
        String response = request(station, "GET /api/state", "", headers);
        return new ObjectMapper()
                .readTree(response.substring(response.indexOf("\r\n\r\n")))
                .at("/fixtures/0");
    }

    String get(String path, String... headers) throws IOException {
        return request(url, "GET " + path, "", headers);
    }

    @Override
    public void close() {
        thread.interrupt();
        await("the station's end", () -> !thread.isAlive());
    }
}
