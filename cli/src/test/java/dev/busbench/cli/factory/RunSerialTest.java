package dev.busbench.cli.factory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.Child;
import dev.busbench.cli.Cli;
import dev.busbench.reports.internal.results.BoardRecord;
import dev.busbench.reports.internal.results.Databases;
import dev.busbench.reports.internal.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
        run("--serial", "<b>x", "--station", "s1", "--operator", "ann").exits(0);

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
}
