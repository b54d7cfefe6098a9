package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Showing each cause once must hide no other failure. */
class CausesTest {
    private static final String CRASH = "Guru Meditation Error: Core  0 panic'ed (LoadProhibited).";

    @TempDir
    Path folder;

    private static String rail(String name, int min, int max, String more) {
        return "  %s: [{send: go}, {expect: '^v=(?<v>\\d+)$', limits: {v: {min: %s, max: %s, unit: mV}}}%s]\n"
                .formatted(name, min, max, more);
    }

    /** The board answers each line with the next of these. */
    private String run(String tests, List<String> answers, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("t.yaml"), "version: 1\ntests:\n" + tests);
        try (ServerSocket board = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Iterator<String> left = answers.iterator();
            Thread talker = new Thread(() -> {
                while (!board.isClosed()) {
                    try (Socket link = board.accept()) {
                        BufferedReader lines = new BufferedReader(new InputStreamReader(link.getInputStream(), UTF_8));
                        while (lines.readLine() != null && left.hasNext()) {
                            link.getOutputStream().write((left.next() + "\n").getBytes(UTF_8));
                        }
                    } catch (IOException closed) {
                        return;
                    }
                }
            });
            talker.start();
            Stream<Object> words = Stream.of(
                    "run", file, "--port=tcp://127.0.0.1:" + board.getLocalPort(), "--out", folder.resolve("out"));
            return Cli.run(Stream.concat(words, Stream.of(more)).toArray())
                    .exits(1)
                    .out();
        }
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("out/report/summary.html"));
    }

    @Test
    void anotherLimitOrALaterCrashIsAnotherCause() throws IOException {
        String out = run(
                rail("low", 3200, 3400, "")
                        + rail("also low", 3200, 3400, "")
                        + rail("high", 3200, 3400, "")
                        + rail("ten volts", 9500, 10500, "")
                        + rail("crashes", 3200, 3400, ", {send: go}, {expect: ok, within: 5s}"),
                List.of("v=2900", "v=2901", "v=9900", "v=3300", "v=2900", CRASH));

        assertThat(out)
                .containsOnlyOnce("the same in")
                .contains("also low: 2901 mV", "9900 mV", "9500 mV", "Guru Meditation");
        assertThat(page()).contains("4 causes", "Guru Meditation", "v, as in &#39;ten volts&#39;");
    }

    @Test
    void aLateCauseIsDrawnAfterManyOfOneKind() throws IOException {
        run(
                IntStream.range(0, 32)
                        .mapToObj(i -> rail("rail " + i, i < 31 ? 3200 : 9500, 10500, ""))
                        .collect(Collectors.joining()),
                Stream.generate(() -> "v=1").limit(32).toList());

        assertThat(page().split("Open in the viewer", -1)).hasSize(3);
    }

    @Test
    void aSoakKeepsALateCrashAndDrawsItsFirstFailure() throws IOException {
        String out = run(
                rail("rail", 3200, 3400, ""),
                List.of("v=3300", "v=3401", "v=3402", "v=3403", "v=3404", CRASH),
                "--repeat=6");

        assertThat(out)
                .containsSubsequence("first in round 2", "3401 mV", "in round 6 (--seed 6): ", "Guru Meditation");
        assertThat(folder.resolve("out/traces").toFile().list((in, name) -> name.endsWith(".vcd")))
                .hasSize(4);
        assertThat(page()).contains("Open in the viewer", "<td>5</td>", "5 of 6 rounds failed");
    }
}
