package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.station.internal.operator.AccessPolicy;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationServerTest {
    private static final String TOKEN = "made-up-for-this-test";
    private static final String JSON = "Content-Type: application/json";
    private static final String START = "{\"fixture\": 0, \"text\": \"SN-1\"}";

    @TempDir
    Path folder;

    @Test
    void otherSitesForeignNamesAndMalformedOrdersAreRefused() throws IOException {
        try (RunningStation station = RunningStation.start(folder)) {
            URI url = station.url();
            assertThat(station.get("/")).startsWith("HTTP/1.1 200").contains("default-src 'none'");
            assertThat(station.get("/", "Host: localhost:" + url.getPort())).startsWith("HTTP/1.1 200");
            for (String foreign : List.of(
                    "Host: other.invalid",
                    "Host: 127.0.0.1.other.invalid",
                    "Origin: http://other.invalid",
                    "Origin: http://127.0.0.1:1",
                    "Origin: null",
                    "Sec-Fetch-Site: cross-site")) {
                assertThat(station.get("/api/state", foreign)).as(foreign).startsWith("HTTP/1.1 403");
                assertThat(RunningStation.request(url, "POST /api/start", START, JSON, foreign))
                        .startsWith("HTTP/1.1 403");
            }
            assertThat(RunningStation.request(url, "POST /api/start", START, "Content-Type: text/plain"))
                    .startsWith("HTTP/1.1 400");
            for (String malformed : List.of("", "null", "{", "{\"text\": \"SN-1\"}")) {
                assertThat(RunningStation.request(url, "POST /api/start", malformed, JSON))
                        .as(malformed)
                        .startsWith("HTTP/1.1 400");
            }
            assertThat(station.get("/files/none/report/index.html")).startsWith("HTTP/1.1 404");
            assertThat(RunningStation.firstFixture(url).get("state").asText()).isEqualTo("idle");
        }
    }

    @Test
    void aTokenIsNeededOnceAndThenItsCookie() throws IOException {
        try (RunningStation station = RunningStation.start(folder, "--token", TOKEN)) {
            String cookie = "busbench-" + station.url().getPort() + "=";
            assertThat(station.get("/api/state")).startsWith("HTTP/1.1 401");
            assertThat(station.get("/?token=wrong")).startsWith("HTTP/1.1 401").doesNotContain(TOKEN);
            assertThat(station.get("/", "Cookie: " + cookie + "wrong")).startsWith("HTTP/1.1 401");
            assertThat(RunningStation.request(station.url(), "POST /api/start", START, JSON))
                    .startsWith("HTTP/1.1 401");
            assertThat(station.get("/?" + station.url().getQuery()))
                    .startsWith("HTTP/1.1 303")
                    .contains(cookie + TOKEN);
            assertThat(station.get("/api/state", "Cookie: a=b; " + cookie + TOKEN))
                    .startsWith("HTTP/1.1 200");
        }
    }

    @Test
    void badAddressesAndTokensAreRefusedBeforeAnythingListens() {
        assertThatThrownBy(() -> AccessPolicy.of("0.0.0.0:0", null)).hasMessageContaining("needs a --token");
        assertThat(Cli.run("station", "--listen", "8470").exits(2).err()).contains("HOST:PORT");
        assertThat(Cli.run("station", "--token", "short").exits(2).err()).contains("16 to 200");
    }

    @Test
    void sigtermAbortsTheBoardAndStoresItsRun() throws Exception {
        List<Object> args = new ArrayList<>(List.of(RunningStation.arguments(folder)));
        args.addAll(List.of("--tests", RunningStation.askingSuite(folder)));
        try (Child child = Child.start(folder, args.toArray()).awaitErr("Ctrl-C stops")) {
            URI url = URI.create(child.out().strip());
            RunningStation.request(url, "POST /api/start", START, JSON);
            RunningStation.await(
                    "the question", () -> RunningStation.firstFixture(url).hasNonNull("question"));
            for (String stale : List.of("answer", "abort")) {
                assertThat(RunningStation.request(
                                url,
                                "POST /api/" + stale,
                                "{\"fixture\": 0, \"id\": \"earlier\", \"text\": \"yes\"}",
                                JSON))
                        .startsWith("HTTP/1.1 409");
            }
            child.process().destroy();
            assertThat(child.exitCode()).isEqualTo(143);
            assertThat(child.err()).doesNotContain("no report", "\tat ");
        }
        try (Results results = Databases.open(folder.resolve("boards.db").toString(), folder)) {
            assertThat(results.history("SN-1")).singleElement().satisfies(record -> {
                assertThat(record.outcome()).isEqualTo(Outcome.ABORTED);
                assertThat(record.finished()).isNotNull();
            });
        }
    }

    @Test
    void aBenchFileThatBreaksStillLeavesARecord() throws IOException {
        Path bench = Files.writeString(folder.resolve("bench.yaml"), """
                version: 1
                name: line-3
                profile: uart-packet-net
                ports: {board: {path: unplugged}}
                lines: {BUS: {port: board}}
                """);
        try (RunningStation station = RunningStation.start(folder, "--bench", bench)) {
            Files.writeString(bench, "nmae: line-4\n", StandardOpenOption.APPEND);
            assertThat(verdict(station)).contains("bench.yaml:6");
            Files.delete(bench);
            assertThat(verdict(station)).contains("no such file");
        }

        try (Results results =
                Databases.openExisting(folder.resolve("boards.db").toString())) {
            assertThat(results.history("SN-1")).hasSize(2).allSatisfy(record -> {
                assertThat(List.of(record.outcome(), record.fixture(), record.profile(), record.emulated()))
                        .containsExactly(Outcome.ERROR, "line-3", "uart-packet-net", false);
                assertThat(record.run().tests().get(0).message()).contains("bench.yaml");
                assertThat(record.hashes()).isEmpty();
            });
        }
    }

    private static String verdict(RunningStation station) throws IOException {
        RunningStation.request(station.url(), "POST /api/start", START, JSON);
        RunningStation.await(
                "the verdict",
                () -> RunningStation.firstFixture(station.url())
                        .get("state")
                        .asText()
                        .equals("error"));
        return RunningStation.firstFixture(station.url()).get("reason").asText();
    }

    @Test
    void badLimitsOrABadPatternStopTheStationBeforeItMakesADatabase() {
        for (String bad : List.of("--serial-pattern=(", "--limits=" + folder.resolve("none.csv"))) {
            Cli.run("station", "--listen=127.0.0.1:0", "--db", folder.resolve("boards.db"), bad)
                    .exits(2);
        }
        assertThat(folder).isEmptyDirectory();
    }
}
