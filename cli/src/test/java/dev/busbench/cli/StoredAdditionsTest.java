package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.bench.BenchProvider;
import dev.busbench.dut.Pool;
import dev.busbench.input.InputException;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.rule.Rule;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.BoardChoice;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import dev.busbench.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored in the formats that came after the first release opens whole. */
class StoredAdditionsTest extends FrozenSamples {
    private static final Path ADDED = FROZEN.resolveSibling("0.2");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDatabaseKeepsItsFactsClaimsAndDrawnValues(boolean isShared, @TempDir Path serverFolder) throws Exception {
        try (Postgres server = isShared ? new Postgres(serverFolder) : null) {
            String url = isShared ? server.url() : "jdbc:sqlite:" + file("line.db");
            String database = isShared ? url : file("line.db").toString();
            execute(url, Files.readString(ADDED.resolve(isShared ? "postgresql.sql" : "sqlite.sql")));

            JsonNode stored =
                    JSON.readTree(column(url, "SELECT whole FROM documents").get(0));
            assertHolds(
                    records(database, "export", "--format=json", "--emulated", "--fact=mac=02:00:00:00:00:01")
                            .exits(0)
                            .json()
                            .get(0),
                    stored,
                    "");
            try (Results results = Databases.open(database, folder)) {
                BoardRecord board = results.history("A-1").get(0);
                assertThat(results.ledger(board).draw("mac", Pool.of("02:00:00:00:00:01", "02:00:00:00:00:FF")))
                        .endsWith(":02");
                assertThat(results.ledger(board).claim("chip id", "7")).isPresent();
            }
        }
    }

    @Test
    void aRunsRecord() throws IOException {
        assertHolds(
                JSON.readTree(RecordJson.write(RecordJson.read(ADDED.resolve("record.json")))),
                JSON.readTree(ADDED.resolve("record.json").toFile()),
                "");
    }

    @Test
    void aTestFile() throws IOException {
        JsonNode run = Cli.run(
                        "run",
                        ADDED.resolve("line.yaml"),
                        "--serial=A-1",
                        "--keep=failures",
                        "--format=json",
                        "--db",
                        file("new.db"),
                        "--out",
                        file("out"))
                .exits(0)
                .json();
        assertThat(run.get("facts"))
                .isEqualTo(JSON.readTree(ADDED.resolve("record.json").toFile()).get("facts"));
    }

    @ParameterizedTest
    @CsvSource({"gps-fix, has-fix", "cobs-imu, none-lost", "battery-can, cycle-time"})
    void aProfileFile(String name, String rule) {
        assertThat(Profiles.read(ADDED.resolve(name + ".yaml")).rules())
                .extracting(Rule::id)
                .contains(rule);
    }

    @Test
    void aBenchFileWithInstruments() {
        try (BenchProvider bench = BenchSource.find().load(ADDED.resolve("instruments.yaml"))) {
            assertThat(bench.instrument("supply")).isPresent();
            assertThat(bench.after().orElseThrow().words()).containsExactly("true", "{serial}", "{verdict}");
        }
    }

    @Test
    void aBoardFile() {
        Cli.run("init", file("demo")).exits(0);
        try (BenchProvider board = BenchSource.find()
                .onBoard(BoardChoice.of(ADDED.resolve("pro-mini.yaml").toString(), file("demo/firmware/demo.hex")))) {
            board.checkLine("BATTERY");
            assertThatThrownBy(() -> board.checkLine("D13")).isInstanceOf(InputException.class);
        }
    }
}
