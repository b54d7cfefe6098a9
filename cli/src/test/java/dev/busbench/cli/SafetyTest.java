package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes and real signals. A programmer that never ends keeps the bench locked and the board powered. */
class SafetyTest {
    @TempDir
    private Path folder;

    private Path bench(String name, String flash) throws IOException {
        return Files.writeString(folder.resolve(name + ".yaml"), """
                version: 1
                profile: pic-motor-bus
                lines: {CLK: {probe: D0}}
                analyzer: {driver: demo, samplerate: 100kHz}
                power: {on: [touch, powered], off: [rm, -f, powered], settle: 0}
                flash: {command: [sh, -c, '%s'], timeout: 5min}
                """.formatted(flash));
    }

    private Child holder() throws Exception {
        Path bench =
                bench("bench", "test -e pid && echo second run && exit 7; echo $$ > new; mv new pid; exec sleep 300");
        Child child = Child.start(folder, "run", "--bench", bench, "--out", folder.resolve("first"));
        while (!Files.exists(folder.resolve("pid")) && child.process().isAlive()) {
            Thread.sleep(20);
        }
        assertThat(folder.resolve("powered")).as(child.err()).exists();
        return child;
    }

    private Optional<ProcessHandle> programmer() throws IOException {
        return ProcessHandle.of(
                Long.parseLong(Files.readString(folder.resolve("pid")).strip()));
    }

    private Cli runAgain() {
        return Cli.run(
                "run", "--bench", folder.resolve("bench.yaml"), "--suite", "timing", "--out", folder.resolve("next"));
    }

    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143"})
    void aSignalSwitchesThePowerOffAndTheRecordSaysAborted(String signal, int exit) throws Exception {
        Programs.requireThat(signal.equals("TERM") || !ignoresCtrlC(), "a process that does not ignore SIGINT");
        try (Child child = holder()) {
            Programs.run("sh", "-c", "kill -" + signal + " " + child.process().pid());

            assertThat(child.exitCode()).isEqualTo(exit);
            assertThat(child.out()).contains("ABORTED: 1 test (1 aborted)");
        }
        assertThat(folder.resolve("powered")).doesNotExist();
        assertThat(programmer()).isEmpty();
        JsonNode record =
                new ObjectMapper().readTree(folder.resolve("first/record.json").toFile());
        assertThat(record.get("verdict").asText()).isEqualTo("aborted");
        assertThat(folder.resolve("first/junit.xml")).content().contains("errors=\"1\"", "type=\"aborted\"");
        assertThat(folder.resolve("first/report/index.html")).isNotEmptyFile();
    }

    /** A shell's background job does, and its children inherit that. */
    private static boolean ignoresCtrlC() throws Exception {
        return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    }

    @Test
    void theNextRunGetsTheBenchOnceItsHolderIsKilled() throws Exception {
        try (Child child = holder()) {
            assertThat(runAgain().exits(3).out())
                    .contains("is in use by process " + child.process().pid());
            assertThat(folder.resolve("powered"))
                    .as("the loser touches nothing")
                    .exists();
        }

        assertThat(runAgain().exits(3).out()).doesNotContain("in use").contains("exit code 7", "> second run");
        assertThat(folder.resolve("powered")).doesNotExist();
    }

    @Test
    void aTimeoutOfNothingIsRefused() {
        assertThat(Cli.run("run", "--timeout", "0").exits(2).err()).contains("longer than 0");
    }
}
