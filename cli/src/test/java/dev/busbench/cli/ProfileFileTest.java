package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileFileTest {
    private static final Path FILES = Path.of("../dut-profiles/src/test/resources/declared");

    @TempDir
    Path folder;

    /** The YAML examples in the manual that are whole files. */
    private Path example(boolean extending) throws IOException {
        String text = Pattern.compile("(?s)```yaml\n(version.*?)```")
                .matcher(Files.readString(Path.of("../docs/own-profiles.md")))
                .results()
                .filter(block -> block.group(1).contains("extends:") == extending)
                .findFirst()
                .orElseThrow()
                .group(1);
        return Files.writeString(folder.resolve("meter.yaml"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"thermo", "one-wire", "bare"})
    void everyRuleIsTrippedByItsFault(String name) {
        Cli faults = Cli.run("faults", "--profile", FILES.resolve(name + ".yaml"));
        assertThat(faults.exit()).as(faults.out() + faults.err()).isZero();
    }

    @Test
    void eachTestOfTheFileIsOneInTheRunAndItsTraceCanBeChecked() throws IOException {
        Path file = example(false);
        Path out = folder.resolve("run");
        Cli run = Cli.run("run", "--profile", file, "--suite", "acceptance", "--out", out);
        assertThat(run.out() + run.err()).contains("meter acceptance (slaves)", "room temperature", "PASS: 1 test");
        try (Stream<Path> files = Files.walk(out)) {
            Path trace = files.filter(own -> own.toString().matches(".*\\.vcd(\\.gz)?"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Cli.run("check", trace, "--profile", file).exit()).isZero();
            assertThat(Cli.run("check", trace, "--profile", file, "--set", "baud=18000")
                            .exit())
                    .isOne();
        }
    }

    @Test
    void aFileThatExtendsABundledProfileRunsItsSuites() throws IOException {
        Cli run = Cli.run(
                "run",
                "--profile",
                example(true),
                "--suite",
                "timing",
                "--format",
                "json",
                "--out",
                folder.resolve("run"));
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.out())
                .contains("PacketSlavesTimingTest", "display-net", "38400")
                .doesNotContain("uart-packet-net");
    }
}
