package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
    @TempDir
    Path folder;

    @Test
    void theProjectsTestsPassAndCanFail() throws IOException {
        Path project = folder.resolve("My board");
        Cli.run("init", project).exits(0);
        OwnSuitesTest.build(
                project.resolve("target/test-classes"), project.resolve("src/test/java/bench/ThermometerTest.java"));
        Path out = folder.resolve("out");

        assertThat(project.resolve("pom.xml")).content().contains("<artifactId>my-board</artifactId>");
        Cli.run("run", "--tests", project, "--out", out).exits(0);
        Cli.run("run", "--tests", project, "--out", out, "--fault", "breaks-in-time")
                .exits(1);
        Cli.run("run", "--profile", project.resolve("thermometer.yaml"), "--out", out)
                .exits(0);
        assertThat(Cli.run("run", "--tests", project, "--out", out, "--bench", withAbsentPort(project))
                        .exits(3)
                        .toString())
                .contains("absent-port");
    }

    private static Path withAbsentPort(Path project) throws IOException {
        Path bench = project.resolve("bench.yaml");
        return Files.writeString(
                bench,
                Files.readString(bench)
                        .replace("/dev/ttyUSB0", project.resolve("absent-port").toString()));
    }

    @Test
    void writesNothingIfAnythingIsInTheWay() throws IOException {
        Path own = Files.writeString(folder.resolve("bench.yaml"), "mine");
        Path notAFolder = Files.writeString(folder.resolve("src"), "mine");

        assertThat(Cli.run("init", folder).exits(2).err()).contains(own.toString(), notAFolder.toString());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("bench.yaml", "src");
        assertThat(own).hasContent("mine");
    }

    @Test
    void theProjectAndTheBomNameTheVersionsOfThisBuild() throws IOException {
        Cli.run("init", folder).exits(0);
        Path root = Path.of("../pom.xml");
        Path bom = Path.of("../bom/pom.xml");

        assertThat(version(bom, "busbench-bom")).isEqualTo(version(root, "busbench-parent"));
        assertThat(version(bom, "junit-bom")).isEqualTo(version(root, "junit-bom"));
        assertThat(folder.resolve("pom.xml"))
                .content()
                .contains("<busbench.version>" + version(bom, "busbench-bom") + "<");
    }

    @Test
    void completionKnowsEveryCommandsOptions() {
        assertThat(Cli.run("completion").exits(0).out()).contains("_picocli_busbench_init", "--tests", "--decoder");
    }

    private static String version(Path pom, String artifact) throws IOException {
        return Pattern.compile(artifact + "</artifactId>\\s*<version>([^<]+)")
                .matcher(Files.readString(pom))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
