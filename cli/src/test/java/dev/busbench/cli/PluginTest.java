package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.plugin.BenchDriver;
import dev.busbench.plugin.ConsoleSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Does what docs/drivers.md says. Files stand in for the hardware. */
class PluginTest {
    private static final String JUMPER = """
            package example;
            import dev.busbench.input.*;
            import dev.busbench.plugin.*;
            import dev.busbench.trace.*;
            import java.util.*;
            public class Jumper implements BenchDriver {
                static final Setting<String> STATE = Setting.of("state", "whole", "", text -> text);
                public String section() { return "jumper"; }
                public static class Twin extends Jumper { public String section() { return "power"; } }
                public List<Setting<?>> keys() { return List.of(STATE); }
                public List<String> terminals() { return List.of("a", "b"); }
                public Connection open(Settings keys, Listener listener) {
                    String state = keys.get(STATE);
                    if (!state.equals("silent")) {
                        terminals().forEach(terminal -> listener.changed(terminal, Level.LOW, System.nanoTime()));
                    }
                    return new Connection() {
                        public void drive(String terminal, Level level) {
                            if (level == Level.HIGH && state.equals("buggy")) { throw new AssertionError("a bug"); }
                            if (level == Level.HIGH && state.equals("lost")) { listener.failed("unplugged"); }
                            for (String each : state.equals("cut") ? List.of(terminal) : terminals()) {
                                if (!state.equals("silent")) {
                                    listener.changed(each, Level.of(level == Level.HIGH), System.nanoTime());
                                }
                            }
                        }
                        public void close() {}
                    };
                }
            }
            """;
    private static final String LINES = "lines: {OUT: {jumper: a}, IN: {jumper: b}}\n";
    private static final String LOOP = "[{wait: 5ms}, {drive: {OUT: high}}, {wait: 5ms}, {level: {IN: high}}]";

    @TempDir
    static Path shared;

    private static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        classes = UserJar.compile(
                shared,
                Stream.concat(UserJar.blocks("drivers.md", "java").stream(), Stream.of(JUMPER))
                        .toList());
        UserJar.provide(classes, BenchDriver.class, "example.RelayBoard", "example.Jumper");
        UserJar.provide(classes, ConsoleSimulator.class, "example.NativeBoard");
    }

    private Cli run(String steps, Object... args) throws IOException {
        Path test = Files.writeString(folder.resolve("test.yaml"), "version: 1\ntests:\n  one: " + steps);
        return Cli.run(Stream.concat(
                        Stream.of("run", test, "--tests", classes, "--out", folder.resolve("out")), Stream.of(args))
                .toArray());
    }

    private Path bench(String text) throws IOException {
        return Files.writeString(folder.resolve("bench.yaml"), "version: 1\n" + text);
    }

    private String relay(Path device) throws IOException {
        return UserJar.blocks("drivers.md", "yaml").get(0).replace("/dev/relay0", device.toString()) + LINES;
    }

    @Test
    void theRelayPowersTheTestAndEndsOff() throws IOException {
        Path device = Files.createFile(folder.resolve("relay"));
        run(LOOP, "--bench", bench(relay(device))).exits(0);
        assertThat(Files.readAllLines(device)).containsExactly("relay off 2", "relay on 2", "relay off 2");
    }

    @Test
    void theRelayPowersTheBoardForFlashing() throws IOException {
        Path device = Files.createFile(folder.resolve("relay"));
        run(LOOP, "--bench", bench(relay(device) + "flash: {command: [cp, relay, seen]}"))
                .exits(0);
        assertThat(Files.readAllLines(folder.resolve("seen"))).endsWith("relay on 2");
        assertThat(Files.readAllLines(device)).endsWith("relay off 2");
    }

    @Test
    void doctorOpensTheRelayAndLeavesItOff() throws IOException {
        Path device = folder.resolve("relay");
        Path bench = bench(relay(device));
        assertThat(Cli.run("doctor", "--bench", bench, "--tests", classes)
                        .exits(3)
                        .out())
                .contains("relay: ", "NoSuchFile");
        Files.createFile(device);
        Cli.run("doctor", "--bench", bench, "--tests", classes).exits(0);
        assertThat(Files.readAllLines(device)).containsExactly("relay off 2");
    }

    @ParameterizedTest
    @CsvSource({"cut,1,IN", "buggy,3,a bug", "lost,3,unplugged", "silent,3,reported no level"})
    void onlyWhatTheDriverReadsIsJudged(String state, int exit, String text) throws IOException {
        Cli run = run(LOOP, "--bench", bench(LINES + "jumper: {state: " + state + "}"))
                .exits(exit);
        assertThat(run.out() + run.err()).contains(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "relay: {chanel: 1}|{jumper: b}|channel",
                "relay: {channel: 9}|{jumper: b}|bench.yaml:2",
                "name: x|{jumper: c}|terminal",
                "name: x|{jumper: a}|on this terminal already"
            })
    void aWrongSectionIsBadInput(String section, String wiring, String text) throws IOException {
        Path bench = bench(section + "\nlines: {OUT: {jumper: a}, IN: " + wiring + "}");
        assertThat(run(LOOP, "--bench", bench).exits(2).err()).contains(text);
    }

    @ParameterizedTest
    @CsvSource({"example.Absent,cannot be loaded", "example.Jumper$Twin,is taken"})
    void aDriverThatCannotJoinIsBadInput(String name, String text) throws IOException {
        Path more = folder.resolve("more");
        UserJar.provide(more, BenchDriver.class, name);
        assertThat(run(LOOP, "--bench", bench(LINES), "--tests", more).exits(2).err())
                .contains(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo ready; read x; echo got $x|0|PASS",
                "echo ready; read x; echo got $x >&2|1|got ping",
                "echo ready; read x; echo got $x; exit 7|1|status 7",
                "echo no licence >&2; exit 1|3|no licence"
            })
    void theSimulatorsConsoleAndExitAreJudged(String script, int exit, String text) throws IOException {
        Path image = Files.writeString(folder.resolve("app"), "#!/bin/sh\n" + script + "\n");
        assertThat(image.toFile().setExecutable(true)).isTrue();
        Cli run = run(
                        "[{expect: ready}, {send: ping}, {expect: got ping}, {exit: 0}]",
                        "--board",
                        "native",
                        "--firmware",
                        image)
                .exits(exit);
        assertThat(run.out() + run.err()).contains(text);
    }
}
