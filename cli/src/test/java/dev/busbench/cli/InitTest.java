package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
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
        Cli.run("run", "--tests", project, "--out", out, "--strict").exits(0);
        Cli.run("run", "--tests", project, "--out", out, "--fault", "breaks-in-time")
                .exits(1);
        Cli.run("run", "--profile", project.resolve("thermometer.yaml"), "--out", out)
                .exits(0);
        assertThat(Cli.run(
                                "run",
                                "--tests",
                                project,
                                "--out",
                                out,
                                "--bench",
                                withAbsentPort(project.resolve("bench.yaml")))
                        .exits(3)
                        .toString())
                .contains("absent-port");
    }

    private static Path withAbsentPort(Path bench) throws IOException {
        String absent =
                Matcher.quoteReplacement(bench.resolveSibling("absent-port").toString());
        return Files.writeString(bench, Files.readString(bench).replaceAll("/dev/tty\\w+", absent));
    }

    @Test
    void theOfferedCommandPassesOnASimulatedUnoAsDoesTheJavaTest() throws IOException {
        requireSimulator();
        String offered = "busbench run smoke.yaml --board arduino-uno --firmware firmware/demo.hex";
        assertThat(Cli.run("init", folder).exits(0).out()).contains(offered);
        assertThat(folder.resolve("README.md")).content().contains(offered);
        Path java = folder.resolve("java");
        OwnSuitesTest.build(java.resolve("target/test-classes"), java.resolve("src/test/java/bench/SmokeTest.java"));
        Path image = folder.resolve("firmware/demo.hex");

        onUno(image, folder.resolve("smoke.yaml")).exits(0);
        onUno(image, "--tests=" + java).exits(0);
    }

    @Test
    void theFirmwaresSourceBuildsAndAWrongReadingFailsTheTest() throws IOException, InterruptedException {
        requireSimulator();
        Programs.require("avr-gcc");
        Cli.run("init", folder).exits(0);
        Path source = folder.resolve("firmware/demo.c");
        Files.writeString(source, Files.readString(source).replace("1100UL", "550UL"));
        Path image = folder.resolve("demo.elf");
        Programs.run("avr-gcc", "-mmcu=atmega328p", "-Os", "-Wall", "-Werror", source, "-o", image);

        assertThat(onUno(image, folder.resolve("smoke.yaml")).exits(1).out()).containsPattern("vcc.* 2[45]\\d\\d mV");
    }

    private static void requireSimulator() {
        Programs.require("gcc");
        Programs.requireThat(Files.exists(Path.of("/usr/include/simavr")), "libsimavr-dev is not installed");
    }

    private Cli onUno(Path image, Object tests) {
        return Cli.run("run", tests, "--board", "arduino-uno", "--firmware", image, "--out", folder.resolve("out"));
    }

    @Test
    void theBoardsFilesSuitTheSchemasBesideThemAndTheReadmeShowsTheTest() throws IOException {
        Cli.run("init", folder).exits(0);
        Path test = folder.resolve("smoke.yaml");
        Path bench = folder.resolve("console-bench.yaml");

        for (Path file : List.of(test, bench)) {
            String schema = Files.readAllLines(file).get(0).replace("# yaml-language-server: $schema=schemas/", "");
            assertThat(folder.resolve("schemas").resolve(schema))
                    .hasSameTextualContentAs(Path.of("../schemas", schema));
            assertThat(Schemas.objections(schema, Files.readString(file))).isEmpty();
        }
        assertThat(Files.readAllLines(test)).hasSizeLessThanOrEqualTo(10);
        assertThat(Files.readString(Path.of("../README.md")))
                .contains(Files.readString(test).replaceFirst("#.*\\R", ""));
        assertThat(Cli.run("run", test, "--bench", withAbsentPort(bench), "--out", folder.resolve("out"))
                        .exits(3)
                        .out())
                .contains("absent-port");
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
