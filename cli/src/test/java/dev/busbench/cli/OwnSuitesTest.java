package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnSuitesTest {
    private static final String IMPORTS = """
            package own;
            import java.util.*;
            import dev.busbench.bench.*;
            import dev.busbench.input.*;
            import dev.busbench.rule.*;
            import dev.busbench.junit.*;
            import dev.busbench.profile.*;
            import dev.busbench.profiles.motor.*;
            import org.junit.jupiter.api.*;
            """;

    @TempDir
    static Path project;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildAProject() throws IOException {
        Files.writeString(project.resolve("pom.xml"), "<project/>");
        compile(project.resolve("target/test-classes"), """
                @BenchTest(profile = "pic-motor-bus")
                class OwnTest {
                    @Test void commands(MotorBus bus) { bus.command(0x22, Speed.FAST, Direction.FORWARD, RunTime.SHORT); }
                    @Nested class Inner {
                        @Test void too(MotorBus bus) { commands(bus); }
                    }
                }
                class PlainTest {
                    @Test void adds() {}
                }
                """);
    }

    private static void compile(Path classes, String code) throws IOException {
        Path source = Files.writeString(Files.createDirectories(classes).resolve("Own.java"), IMPORTS + code);
        build(classes, source);
    }

    static void build(Path classes, Path source) {
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-d",
                                classes.toString(),
                                source.toString()))
                .isZero();
    }

    private Cli run(Object... args) {
        return Cli.run(
                Stream.concat(Stream.of("run", "--format", "json", "--out", folder.resolve("out")), Stream.of(args))
                        .toArray());
    }

    @Test
    void runsOnlyTheProjectsBenchTestsAndNamesTheRest() throws IOException {
        Cli run = run("--tests", project, "--tests", project.resolve("target/test-classes"))
                .exits(0);

        assertThat(run.json().get("tests")).hasSize(2);
        assertThat(run.err()).contains("own.PlainTest are not run");
    }

    @Test
    void aJarsTestsFailAFaultyDevice() {
        String jar = folder.resolve("own tests.jar").toString();
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar,
                        "-C",
                        project.resolve("target/test-classes").toString(),
                        ".");

        assertThat(run("--tests", jar, "--fault", "no-ack").exits(1).out()).contains("own.OwnTest");
    }

    @Test
    void saysWhichOptionsWouldRunAClass() {
        assertThat(run("--tests", project, "--suite", "timing").exits(4).err())
                .contains("own.OwnTest runs with", "--suite acceptance");
    }

    @Test
    void refusesWhatHoldsNoTest() throws IOException {
        assertThat(run("--tests", folder.resolve("absent")).exits(2).err()).contains("no such file");
        assertThat(run("--tests", folder).exits(2).err()).contains("no bench test in");
        assertThat(run("--tests", project.resolve("target/test-classes/own"))
                        .exits(2)
                        .err())
                .contains("top of the packages");
        Path pom = Files.writeString(folder.resolve("pom.xml"), "<project/>");
        assertThat(run("--tests", folder).exits(2).err()).contains("is not built");
        assertThat(run("--tests", pom).exits(2).err()).contains("is not a jar");
    }

    @Test
    void aClassThatLacksItsLibraryIsAnError() throws IOException {
        Path classes = folder.resolve("classes");
        compile(classes, """
                class Library {}
                @BenchTest(profile = "pic-motor-bus") class NeedyTest extends Library { @Test void runs() {} }
                """);
        Files.delete(classes.resolve("own/Library.class"));

        assertThat(run("--tests", project, "--tests", classes).exits(2).err()).contains("own.NeedyTest", "own/Library");
    }

    @Test
    void loadsProfilesForOneCommandOnly() throws IOException {
        compile(folder, """
                public class Own implements Profile {
                    public String name() { return "own-bus"; }
                    public String summary() { return "from a user's jar"; }
                    public List<Setting<?>> parameters() { return List.of(); }
                    public List<Line> lines(Settings settings) { return List.of(); }
                    public List<Rule> rules() { return List.of(); }
                    public List<Fault> faults() { return List.of(); }
                    public dev.busbench.trace.EdgeSink monitor(Judging judging) { return null; }
                    public Model emulate(Side side, Wiring wiring, Settings settings, Fault fault) { return null; }
                    public Model counterpart(Side dut, Wiring wiring, Settings settings) { return null; }
                }
                """);
        Path services =
                Files.createDirectories(folder.resolve("META-INF/services")).resolve("dev.busbench.profile.Profile");
        Files.writeString(services, "own.Own");

        assertThat(Cli.run("profiles", "--tests", folder).exits(0).out()).contains("own-bus", "pic-motor-bus");
        assertThat(Cli.run("check", "absent.vcd", "--profile", "own-bus", "--tests", folder)
                        .exits(2)
                        .err())
                .contains("absent.vcd");
        assertThat(Cli.run("profiles").exits(0).out()).doesNotContain("own-bus");

        Files.writeString(services, "own.Gone");
        assertThat(Cli.run("profiles", "--tests", folder).exits(2).err()).contains("own.Gone");
    }
}
