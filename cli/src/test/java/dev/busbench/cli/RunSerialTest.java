package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.BenchProvider;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Operator;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.Runner;
import dev.busbench.station.internal.acceptance.BoardTester;
import dev.busbench.station.internal.acceptance.Fixture;
import dev.busbench.station.internal.acceptance.StationContext;
import dev.busbench.station.internal.limits.LimitsFile;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Databases;
import dev.busbench.station.internal.results.Results;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunSerialTest {
    @TempDir
    Path folder;

    private Cli run(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--profile",
                                "pic-motor-bus",
                                "--suite",
                                "timing",
                                "--dut",
                                "slaves",
                                "--out",
                                folder,
                                "--db",
                                folder.resolve("r.db")),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void storesTheBoardAndWritesItsReport() throws IOException {
        run("--serial", "\ufeff<b>x\u00a0", "--station", "s1", "--operator", "ann")
                .exits(0);

        try (Results results = Databases.open(folder.resolve("r.db").toString(), folder)) {
            BoardRecord record = results.history("<b>x").get(0);
            assertThat(List.of(
                            record.station(),
                            record.operator(),
                            record.outcome().toString()))
                    .containsExactly("s1", "ann", "pass");
            assertThat(Files.readString(Path.of(record.folder(), "report/index.html"))
                            .contains("<b>x"))
                    .isFalse();
        }
    }

    @BenchTest(profile = "pic-motor-bus")
    static class Labelled {
        @Test
        void asks(Operator operator) {
            operator.ask("Label?");
        }
    }

    @Test
    void theHistoryShowsTheOperatorsAnswers() {
        BenchProvider benches = BenchSource.find().emulated();
        RunOptions options = RunOptions.of(
                List.of(Profiles.named("pic-motor-bus")), Suite.REGRESSION, Side.SLAVES, null, Map.of(), 1);
        try (Results results = Databases.open(folder.resolve("r.db").toString(), folder)) {
            new BoardTester(
                            new StationContext("s1", results, folder, LimitsFile.NONE),
                            Fixture.of(benches, options, Runner.of(benches, Labelled.class), null))
                    .ask(question -> "<b>C")
                    .test("A", "ann");
        }

        assertThat(Cli.run("records", "show", "A", "--db", folder.resolve("r.db"))
                        .exits(0)
                        .out())
                .contains("asked: Label? Answer: <b>C");
    }

    @Test
    void badInputLeavesNoRecord() {
        assertThat(run("--serial", "B12x", "--serial-pattern", "B\\d+").exits(2).err())
                .contains("does not match");
        assertThat(run("--serial", "B", "--serial-pattern", "(").exits(2).err()).contains("no regular expression");
        assertThat(run("--serial", " ").exits(2).err()).contains("no serial number");
        assertThat(run("--serial", "B", "--repeat", "2").exits(2).err()).contains("one board once");
        assertThat(run().exits(2).err()).contains("need --serial");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSignalBeforeTheScanLeavesNoRecord() throws Exception {
        try (Child child = Child.start(
                folder, "run", "--serial", "-", "--db", folder.resolve("r.db"), "--out", folder.resolve("boards"))) {
            child.awaitErr("Scan the serial number").process().toHandle().destroy();
            assertThat(child.exitCode()).isEqualTo(143);
        }
        assertThat(folder.resolve("r.db")).doesNotExist();
        assertThat(folder.resolve("boards")).doesNotExist();
    }

    @Test
    void theRecordHasTheHashOfEachFile() throws Exception {
        Map<String, Path> files = Map.of(
                "firmware", Files.writeString(folder.resolve("fw.hex"), ":00000001FF\n"),
                "limits", Files.writeString(folder.resolve("limits.csv"), "name,low,high,unit\nsupply,1,2,V\n"),
                "profile", Files.writeString(folder.resolve("net.yaml"), "version: 1\nextends: uart-packet-net\n"),
                "bench", Files.writeString(folder.resolve("bench.yaml"), """
                        version: 1
                        profile: net.yaml
                        flash: {command: [cp, "{image}", flashed], image: fw.hex}
                        ports: {board: {path: unplugged}}
                        lines: {BUS: {port: board}}
                        """));
        Programs.require("cp");

        // The board is flashed before its port is found to be missing.
        Cli.run(
                        "run",
                        "--bench",
                        files.get("bench"),
                        "--limits",
                        files.get("limits"),
                        "--suite=timing",
                        "--serial=A",
                        "--out",
                        folder,
                        "--db",
                        folder.resolve("r.db"))
                .exits(3);

        Map<String, String> expected = new HashMap<>();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            expected.put(
                    file.getKey(),
                    HexFormat.of()
                            .formatHex(
                                    MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file.getValue()))));
        }
        try (Results results = Databases.openExisting(folder.resolve("r.db").toString())) {
            assertThat(results.history("A").get(0).hashes())
                    .containsAllEntriesOf(expected)
                    .containsKeys("busbench", "parameters");
        }
    }

    @Test
    void aBundledProfileIsHashedByItsParameters() {
        BenchProvider benches = BenchSource.find().emulated();
        List<String> hashes = Stream.of("0x11", "0x11", "0x22")
                .map(slaves -> RunOptions.of(
                        List.of(Profiles.named("pic-motor-bus")),
                        Suite.TIMING,
                        Side.SLAVES,
                        null,
                        Map.of("slaves", slaves),
                        1))
                .map(options -> Fixture.of(benches, options, Runner.of(benches), null)
                        .hashes()
                        .get("profile"))
                .toList();

        assertThat(hashes.get(0))
                .matches("[0-9a-f]{64}")
                .isEqualTo(hashes.get(1))
                .isNotEqualTo(hashes.get(2));
    }
}
