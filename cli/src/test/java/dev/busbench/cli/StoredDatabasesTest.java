package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.dut.Pool;
import dev.busbench.station.internal.results.BoardHistory;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import dev.busbench.station.internal.results.Standing;
import dev.busbench.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first release's databases open whole, and go on serving its stations. */
class StoredDatabasesTest extends FrozenSamples {
    private void assertHasTheBoards(Object database, String url) throws IOException, SQLException {
        List<String> documents = column(
                restoreSqlite(file("frozen.db")),
                "SELECT whole FROM documents JOIN records USING (id) ORDER BY emulated, started_us");
        List<JsonNode> exported = new ArrayList<>();
        records(database, "export", "--format=json").exits(0).json().forEach(exported::add);
        records(database, "export", "--format=json", "--emulated")
                .exits(0)
                .json()
                .forEach(exported::add);
        assertThat(exported).hasSize(6);
        assertHolds(JSON.valueToTree(exported), JSON.readTree(documents.toString()), "");

        assertHolds(
                records(database, "stats", "--format=json").exits(0).json(),
                JSON.readTree(file("stats.json").toFile()),
                "");
        assertThat(records(database, "export").exits(0).out().lines().toList())
                .zipSatisfy(
                        Files.readAllLines(file("export.csv")),
                        (now, frozen) -> assertThat(now).startsWith(frozen));
        assertThat(records(
                                database,
                                "list",
                                "--station=line-1",
                                "--profile=thermometer",
                                "--since=2026-01-01",
                                "--limit=2")
                        .exits(0)
                        .out()
                        .lines())
                .hasSize(3)
                .element(1)
                .asString()
                .contains("T-2", "PASS", "Zo\u00eb");
        assertThat(records(database, "show", "T-1").exits(0).out())
                .containsSubsequence("1 of 2: FAIL", "125.1 \u00b0C", "2 of 2: PASS", "pass, marginal");
        assertThat(records(database, "show", "E-1").exits(0).out()).contains("Is the LED green? Answer: yes");
        assertThat(records(database, "certificate", "T-1").exits(0).out()).contains(">ACCEPTED<");
        records(database, "certificate", "E-2").exits(1);
        assertThat(
                        column(
                                url,
                                "SELECT m.value FROM records r JOIN measurements m ON m.record_id = r.id ORDER BY r.started_us"))
                .containsExactly("125.1", "21.5", "21.5");

        execute(url, "INSERT INTO busbench_schema VALUES (99)");
        assertThat(records(database, "list").exits(2).err()).contains("database format 99 needs a later busbench");
    }

    @Test
    void aSqliteDatabase() throws IOException, SQLException {
        assertHasTheBoards(file("line.db"), restoreSqlite(file("line.db")));
    }

    @Test
    void aPostgresDatabaseAndTheRecordsThatWaitedForIt(@TempDir Path serverFolder, @TempDir Path station)
            throws Exception {
        try (Postgres server = new Postgres(serverFolder)) {
            execute(server.url(), Files.readString(file("postgresql.sql")));
            records(server.url(), "show", "T-2").exits(2);

            // The station's own file is named after its server.
            Databases.open(server.url(), station).close();
            Path own = station.toFile()
                    .listFiles((in, name) -> name.endsWith(".db"))[0]
                    .toPath();
            Files.delete(own);
            restoreSqlite(own);
            try (Results results = Databases.open(server.url(), station)) {
                RunningStation.await("the forwarding", () -> results.backlog().records() == 0);
            }

            assertHasTheBoards(server.url(), server.url());

            server.stop();
            assertThat(records(server.url(), "list").exits(3).err())
                    .contains("cannot read")
                    .doesNotContain("hunter2");
        }
    }

    /** The first release checks {@code busbench_schema} whenever it connects, and then stores with these columns. */
    private static void storeAsTheFirstRelease(String url, String id) throws SQLException {
        assertThat(column(url, "SELECT max(version) FROM busbench_schema")).containsExactly("1");
        String failed = " FROM records JOIN documents USING (id) WHERE serial = 'T-1' AND outcome = 'fail'";
        execute(url, "INSERT INTO documents (id, head, whole) SELECT '" + id + "', head, whole" + failed);
        execute(
                url,
                "INSERT INTO records (id, serial, station, fixture, operator, profile, started, started_us, finished, outcome, emulated, causes, layout, figures) SELECT '"
                        + id
                        + "', 'OLD', station, fixture, operator, profile, started, started_us, finished, 'aborted', emulated, '', layout, NULL"
                        + failed);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUpgradedDatabaseIsStillOneForTheFirstRelease(boolean isShared, @TempDir Path serverFolder) throws Exception {
        try (Postgres server = isShared ? new Postgres(serverFolder) : null) {
            String url = isShared ? server.url() : "jdbc:sqlite:" + file("line.db");
            String database = isShared ? url : file("line.db").toString();
            execute(url, Files.readString(file(isShared ? "postgresql.sql" : "sqlite.sql")));
            assertThat(records(database, "list", "--fact=a=1").exits(0).out()).isEmpty();
            storeAsTheFirstRelease(url, "before");
            try (Results results = Databases.open(database, folder)) {
                storeAsTheFirstRelease(url, "after");
                assertThat(results.ledger(results.history("T-1").get(0)).draw("a", Pool.of("1", "2")))
                        .isEqualTo("1");
                assertThat(results.attempts("OLD", false).entries())
                        .extracting(BoardHistory.Entry::standing)
                        .containsExactly(Standing.FAILED, Standing.FAILED);
            }
            assertThat(records(database, "list", "--fact=a=1").exits(0).out()).contains("T-1");
        }
    }
}
