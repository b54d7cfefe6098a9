package dev.busbench.reports.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.BenchException;
import dev.busbench.input.InputException;
import dev.busbench.run.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@org.junit.jupiter.api.Timeout(180)
class PostgresResultsTest {
    private static final int STATIONS = 8;

    @TempDir
    Path serverFolder;

    @TempDir
    Path folder;

    @Test
    void eightStationsOutliveARestart() throws Exception {
        List<Process> stations = new ArrayList<>();
        try (TestServer server = new TestServer(serverFolder)) {
            for (int i = 0; i < STATIONS; i++) {
                stations.add(station(server, i));
            }
            awaitMoreBoards(stations);
            server.stop();
            awaitMoreBoards(stations);
            server.start();
            awaitMoreBoards(stations);
            for (Process station : stations) {
                station.getOutputStream().write('\n');
                station.getOutputStream().flush();
            }
            try (Results results = Databases.openExisting(server.url())) {
                for (int i = 0; i < STATIONS; i++) {
                    assertThat(stations.get(i).waitFor()).isZero();
                    List<String> expected = new ArrayList<>();
                    for (int board = 0; board <= boards(i); board++) {
                        expected.add("s" + i + "-" + board + (board < boards(i) ? Outcome.PASS : Outcome.ABORTED));
                    }
                    assertThat(results.history("s" + i))
                            .extracting(record -> record.id() + record.outcome())
                            .isEqualTo(expected);
                }
            }
        } finally {
            stations.forEach(station -> station.destroyForcibly().onExit().join());
        }
    }

    private Process station(TestServer server, int number) throws IOException {
        Path own = Files.createDirectory(folder.resolve("s" + number));
        Files.createFile(own.resolve("progress"));
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Xmx64m",
                        "-Djava.io.tmpdir=" + own,
                        "-cp",
                        System.getProperty("java.class.path"),
                        BusyStation.class.getName(),
                        server.url(),
                        own.toString(),
                        "s" + number,
                        String.valueOf(ProcessHandle.current().pid()))
                .redirectErrorStream(true)
                .redirectOutput(own.resolve("log").toFile())
                .start();
    }

    private long boards(int station) throws IOException {
        return Files.size(folder.resolve("s" + station + "/progress"));
    }

    private void awaitMoreBoards(List<Process> stations) throws IOException, InterruptedException {
        for (int i = 0; i < STATIONS; i++) {
            long goal = boards(i) + 2;
            while (boards(i) < goal) {
                assertThat(stations.get(i).isAlive())
                        .as(Files.readString(folder.resolve("s" + i + "/log")))
                        .isTrue();
                Thread.sleep(20);
            }
        }
    }

    @Test
    void whatWasStoredWhileTheServerWasDownGoesWithTheNextStart() throws Exception {
        try (TestServer server = new TestServer(serverFolder)) {
            assertThatThrownBy(() -> Databases.open(server.url() + "x", folder))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("password")
                    .hasMessageNotContaining("hunter2");
            server.stop();
            BoardRecord cut = Boards.begun("cut", "A", 0, false);
            try (Results results = Databases.open(server.url(), folder)) {
                results.begin(cut);
                assertThat(results.unsent()).isOne();
                assertThat(results.history("A")).containsExactly(cut);
                assertThatThrownBy(() -> results.stats(Query.all(false)))
                        .isInstanceOf(BenchException.class)
                        .hasMessageNotContaining("hunter2");
            }
            server.start();
            Boards.keepsOddText(server.url(), folder);
            try (Results results = Databases.openExisting(server.url())) {
                assertThat(results.history("A")).containsExactly(cut);
            }
        }
    }
}
