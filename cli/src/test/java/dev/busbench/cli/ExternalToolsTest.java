package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.input.InputException;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.testing.Programs;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands, the lock and sigrok's demo device, behind a bench file. */
class ExternalToolsTest {
    private static final Profile PROFILE = Profiles.named("pic-motor-bus");
    private static final BenchSetup SETUP = new BenchSetup(PROFILE, PROFILE.defaults(), Side.SLAVES, null, 1);

    @TempDir
    private Path folder;

    @BeforeEach
    void needsSigrok() {
        Programs.require("sigrok-cli");
    }

    private BenchProvider load(String sections) throws IOException {
        return BenchSource.find().load(Files.writeString(folder.resolve("bench.yaml"), """
                version: 1
                profile: pic-motor-bus
                lines: {CLK: {probe: d1}, DOUT: {probe: D2}, DIN: {probe: D3}, IO1: {probe: D4}, IO2: {probe: D6},
                  MA_E: {probe: D7}}
                analyzer: {driver: demo, samplerate: 20kHz}
                """ + sections));
    }

    @Test
    void flashesOnceAndCyclesThePowerForEachTest() throws IOException {
        Path image = Files.writeString(folder.resolve("a b;$c.hex"), "firmware\n");
        try (BenchProvider benches = load("""
                power: {on: [sh, -c, echo on >> log], off: [sh, -c, echo off >> log], settle: 0}
                reset: {command: [sh, -c, echo reset >> log], settle: 0}
                flash: {command: [sh, -c, 'cat "$0" >> log', '{image}'], image: '%s'}
                """.formatted(image.getFileName()))) {
            for (int test = 0; test < 2; test++) {
                try (Bench bench = benches.open(SETUP)) {
                    bench.powerUp();
                }
            }
        }

        assertThat(String.join(" ", Files.readAllLines(folder.resolve("log"))))
                .isEqualTo("off on firmware off off on reset off on reset off");
    }

    @Test
    void aCommandThatHangsIsKilledWithItsOrphans() throws Exception {
        Programs.require("setsid");
        Programs.require("flock");
        try (BenchProvider benches = load(
                "flash: {command: [sh, -c, '(flock held sleep 300 &); echo no answer; sleep 300'], timeout: 2s}")) {
            assertThatThrownBy(() -> benches.open(SETUP))
                    .isInstanceOf(BenchException.class)
                    .hasMessageContaining("did not end within 2 s")
                    .hasMessageEndingWith("> no answer");
        }

        assertThat(Programs.run("flock", "-w", "20", folder.resolve("held"), "echo", "free"))
                .contains("free");
    }

    @Test
    void aCommandLineForAShellIsRefused() {
        assertThatThrownBy(() -> load("reset: {command: tool reset}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("as a list");
    }

    @Test
    void oneProcessCannotHoldABenchTwice() throws IOException {
        try (BenchProvider first = load("name: left");
                BenchProvider second = load("name: right")) {
            first.open(SETUP).close();

            assertThatThrownBy(() -> second.open(SETUP))
                    .hasMessageContaining("is in use by")
                    .hasMessageContaining("bench left");
        }
    }

    @Test
    void edgesLieOnTheAnalyzersSamples() throws IOException {
        try (BenchProvider benches = load("");
                Bench bench = benches.open(SETUP)) {
            bench.clock().sleep(Nanos.millis(50));
            long asked = bench.clock().now();
            Trace trace = bench.trace();
            List<Long> times = new ArrayList<>();
            BitSet all = new BitSet();
            all.set(0, 6);
            trace.stream(all, (time, channel, level) -> times.add(time));

            assertThat(trace.end()).isGreaterThanOrEqualTo(asked);
            assertThat(trace.channels()).hasSize(6).allMatch(channel -> channel.resolution() == 50_000);
            assertThat(times).hasSizeGreaterThan(100);
            assertThat(times.stream()
                            .filter(time -> time > 0)
                            .map(time -> time % 50_000)
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void anAnalyzerThatEndsEarlyIsABenchError() throws IOException {
        try (BenchProvider benches = load("")) {
            Set<ProcessHandle> before = ProcessHandle.current().children().collect(Collectors.toSet());
            Bench bench = benches.open(SETUP);
            ProcessHandle.current()
                    .children()
                    .filter(child -> !before.contains(child))
                    .forEach(ProcessHandle::destroyForcibly);

            assertThatThrownBy(() -> bench.clock().sleep(Nanos.seconds(60)))
                    .hasMessageContaining("ended in the middle of the test");
            assertThatThrownBy(bench::close).isInstanceOf(BenchException.class);
        }
    }
}
