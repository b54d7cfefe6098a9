package dev.busbench.station.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.BenchException;
import dev.busbench.input.InputException;
import dev.busbench.testing.Postgres;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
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
        try (Postgres server = new Postgres(serverFolder)) {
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

    private Process station(Postgres server, int number) throws IOException {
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
        try (Postgres server = new Postgres(serverFolder)) {
            assertThatThrownBy(() -> Databases.open(server.url() + "x", folder))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("password")
                    .hasMessageNotContaining("hunter2");
            server.stop();
            BoardRecord cut = Boards.begun("cut", "A", 0, false);
            try (Results results = Databases.open(server.url(), folder)) {
                results.begin(cut);
                assertThat(results.backlog().records()).isOne();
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

    @Test
    void aRecordThatTheServerRefusesHoldsUpNoOther() throws Exception {
        try (Postgres server = new Postgres(serverFolder);
                Connection admin = DriverManager.getConnection(server.url())) {
            Sql.execute(admin, "CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0");
            String url = server.url().replace("/postgres?", "/latin?");
            // Had the first question made the tables, the second would be answered.
            for (int i = 0; i < 2; i++) {
                assertThatThrownBy(() -> Databases.openExisting(url))
                        .hasMessageContaining("not a busbench results database");
            }

            Results station = Databases.open(url, folder);
            try (station) {
                for (int i = 0; i < 20; i++) {
                    station.begin(Boards.begun("r" + i, i % 4 == 0 ? "\u674e" : "A", i, false));
                }
                while (station.backlog().records() > 5) {
                    Thread.sleep(20);
                }
            }

            assertThat(station.backlog().describe())
                    .startsWith("5 records wait for the server")
                    .contains("LATIN1");
            try (Results results = Databases.openExisting(url)) {
                assertThat(results.history("A")).hasSize(15);
            }
        }
    }
}
