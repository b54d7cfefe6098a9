package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.BenchProvider;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.MeasurementRecord;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.station.internal.acceptance.BoardTester;
import dev.busbench.station.internal.acceptance.Fixture;
import dev.busbench.station.internal.acceptance.StationContext;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.quality.RecordWording;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import dev.busbench.timing.Verdict;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with the first release opens whole, and what a later release stored is refused. */
class StoredFormatsTest extends FrozenSamples {
    @ParameterizedTest
    @ValueSource(strings = {"record.json", "soak.json"})
    void aRunsRecord(String name) throws IOException {
        RunRecord record = RecordJson.read(file(name));

        assertThat(record.tests().get(0).message()).contains("125.1");
        assertHolds(
                JSON.readTree(RecordJson.write(record)),
                JSON.readTree(file(name).toFile()),
                "");
    }

    /** The folder of the run in {@code record.json}, with the baseline's trace as its own. */
    private Path run() throws IOException {
        Files.createDirectories(file("traces"));
        try (FileSystem zip = FileSystems.newFileSystem(file("good.baseline"));
                Stream<Path> traces = Files.list(zip.getPath("traces"))) {
            for (Path trace : traces.toList()) {
                Files.copy(trace, file(trace.toString()));
            }
        }
        return folder;
    }

    @Test
    void aBaseline() throws IOException {
        assertThat(Cli.run("compare", file("good.baseline"), run(), "--out", file("changes.html"))
                        .exits(1)
                        .out())
                .contains("temperature went from 21.5", "plausible of thermometer went from pass to fail");
        assertThat(file("changes.html")).content(UTF_8).contains("<svg", "read address=17");
    }

    @Test
    void aBenchItsProfileAndItsLimits() throws IOException, SQLException {
        try (BenchProvider bench = BenchSource.find().load(file("bench.yaml"))) {
            assertThat(List.of(bench.name(), bench.dut(), bench.timeout(), bench.isEmulated()))
                    .containsExactly("left", Side.SLAVES, Duration.ofSeconds(30), false);
            assertThat(bench.profile().orElseThrow().rules())
                    .extracting(Rule::id)
                    .contains("in-time", "addressed", "plausible");

            BenchProvider emulated = BenchSource.find().emulated();
            RunOptions options = RunOptions.of(
                    List.of(bench.profile().orElseThrow()), Suite.ACCEPTANCE, Side.SLAVES, null, Map.of(), 1);
            restoreSqlite(file("line.db"));
            try (Results results = Databases.open(file("line.db").toString(), folder)) {
                StationContext line = new StationContext("desk", results, folder, LimitsFile.read(file("limits.csv")));
                new BoardTester(line, Fixture.of(emulated, options, Runner.ofBundledSuites(emulated), null))
                        .test("E-1", "ann");

                assertThat(results.history("E-1"))
                        .hasSize(2)
                        .flatMap(RecordWording::measurements)
                        .containsExactly(
                                new MeasurementRecord("temperature", 21.5, "\u00b0C", 18.0, 22.0, Verdict.PASS, true));
            }
        }
    }

    @Test
    void aRegisterMap() {
        BenchProvider emulated = BenchSource.find().emulated();
        RunOptions options = RunOptions.of(
                List.of(Profiles.named("modbus-rtu")),
                Suite.ACCEPTANCE,
                Side.SLAVES,
                null,
                Map.of("map", file("registers.yaml").toString()),
                1);

        assertThat(Runner.ofBundledSuites(emulated).run(options).tests())
                .flatMap(TestRecord::measurements)
                .anyMatch(one -> one.name().contains("supply") && one.low() == 23 && one.high() == 25);
    }

    @Test
    void aCaptureAsCsv() throws IOException {
        assertThat(Cli.run("info", file("capture.csv"), "--format=json")
                        .exits(0)
                        .json()
                        .findValuesAsText("edges"))
                .containsExactly("24", "30");
    }

    /** A slash starts a line: the later YAML formats have a key that this release does not know. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bench.yaml       | version: 1     | version: 99/a:  | doctor --bench FILE
            thermometer.yaml | version: 1     | version: 99/a:  | profiles FILE
            registers.yaml   | version: 1     | version: 99/a:  | run --profile modbus-rtu --out HERE/out --set map=FILE
            capture.csv      | busbench CSV 1 | busbench CSV 99 | info FILE
            record.json      | _version" : 1  | _version" : 99  | compare HERE/good.baseline HERE
            limits.csv       | marginal high  | format_version  | run --serial A --db HERE/line.db --out HERE --limits FILE
            """)
    void aLaterVersionIsRefused(String name, String before, String after, String command) throws IOException {
        Files.writeString(file(name), Files.readString(file(name)).replace(before, after.replace('/', '\n')));

        Cli refused = Cli.run(Stream.of(command.split(" "))
                .map(word -> word.replace("FILE", file(name).toString()).replace("HERE", folder.toString()))
                .toArray());

        assertThat(refused.exits(2).err()).containsPattern("a (later|newer) busbench");
    }

    @Test
    void aRecordThatLostAFieldIsRefused() throws IOException {
        Files.writeString(
                file("record.json"), Files.readString(file("record.json")).replace("\"timings\"", "\"other\""));

        assertThat(Cli.run("compare", file("good.baseline"), folder).exits(2).err())
                .contains("its record is incomplete");
    }

    @Test
    void aLaterBaselineOrBoardRecordIsRefused() throws IOException, SQLException {
        try (FileSystem zip = FileSystems.newFileSystem(file("good.baseline"))) {
            Files.writeString(zip.getPath("baseline.json"), "{\"format_version\": 99}");
        }
        execute(restoreSqlite(file("line.db")), "UPDATE documents SET whole = '{\"format_version\": 99}'");

        assertThat(Cli.run("compare", file("good.baseline"), folder).exits(2).err())
                .contains("baseline format 99 needs a later busbench");
        assertThat(records(file("line.db"), "show", "T-1").exits(2).err())
                .contains("board record format 99 needs a later busbench");
    }
}
