package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.config.internal.Digests;
import dev.busbench.station.internal.results.Failures;
import dev.busbench.testing.Browser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Facts, retests and hashes, through the command line and the page. */
class LineRulesTest {
    private static final String METER = """
    version: 1
    uart: {baud: 115200}
    requests: {read: {sync: 0xAA}}
    replies: {reading: {sync: 0x55, value: u8}}
    exchanges: {read: reading}
    rules: {in-time: {reply-within: 5ms}}
    """;

    @TempDir
    Path folder;

    private Cli run(String serial, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--serial",
                                serial,
                                "--keep=failures",
                                "--db",
                                folder.resolve("boards.db"),
                                "--out",
                                folder.resolve("runs")),
                        Stream.of(more))
                .toArray());
    }

    private Cli records(Object... words) {
        return Cli.run(Stream.concat(
                        Stream.concat(Stream.of("records"), Stream.of(words)),
                        Stream.of("--db", folder.resolve("boards.db")))
                .toArray());
    }

    private Path suite(String folderName, String body) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(folderName));
        OwnSuitesTest.build(classes, Files.writeString(folder.resolve("Line.java"), """
    import dev.busbench.dut.*;
    import dev.busbench.junit.*;
    import dev.busbench.profiles.motor.*;
    import org.junit.jupiter.api.*;
    @BenchTest(profile = "pic-motor-bus")
    class Line {
      @BeforeEach void moves(MotorBus bus) { bus.command(0x22, Speed.FAST, Direction.FORWARD, RunTime.SHORT); }
      %s
    }
    """.formatted(body)));
        return classes;
    }

    @Test
    void aBoardThatIsLeftInTheFixturePassesUnderOneLabelOnly() throws IOException {
        Path tests = suite("classes", """
    @Test @Order(1) void id(Facts facts) { facts.storeUnique("chip id", "00A1"); }
    @Test @Order(2) void program(Facts facts, Dut dut) {
      facts.draw("mac", Pool.of("02:00:00:00:00:0E", "02:00:00:00:00:FF"));
      facts.store("written", dut.serial() + "/" + dut.attempt());
    }
    """);
        run("A", "--tests", tests).exits(0);
        assertThat(run("B", "--tests", tests).exits(4).out())
                .contains("the chip id '00A1' belongs to the board 'A'", "1 test not run");
        assertThat(records("show", "B").out()).contains(Failures.WRONG_BOARD);
        assertThat(run("A", "--tests", tests).exits(0).err()).contains("A has already passed");

        assertThat(records("list", "--emulated", "--fact=MAC=02-00-00-00-00-0f", "--format=json")
                        .exits(0)
                        .json()
                        .findValuesAsText("serial"))
                .containsExactly("A");
        assertThat(records("show", "A").exits(0).out()).contains("A/1", "A/2");
        assertThat(records("release", "chip id=00a1", "--emulated").exits(0).out())
                .contains("no longer belongs to A");
        assertThat(records("show", "A").exits(0).out())
                .contains("3 of 3: INCONCLUSIVE", "its chip id=00a1 was released");
        assertThat(run("B", "--tests", tests, "--format=json")
                        .exits(0)
                        .json()
                        .at("/facts/mac")
                        .asText())
                .isEqualTo("02:00:00:00:00:10");
    }

    @Test
    void swappedClassesAndALoosenedMapChangeTheHashes() throws IOException {
        run("A", "--tests", suite("one", "@Test void a() {}")).exits(0);
        run("A", "--tests", suite("two", "@Test void a() { Assertions.assertTrue(true); }"))
                .exits(0);
        assertThat(hashes("A", "tests")).hasSize(2).doesNotHaveDuplicates();

        Path map = folder.resolve("map.yaml");
        String frozen = Files.readString(FrozenSamples.FROZEN.resolve("registers.yaml"));
        for (String text : List.of(frozen, frozen.replace("max: 25", "max: 26"))) {
            run(
                            "M",
                            "--profile=modbus-rtu",
                            "--suite=acceptance",
                            "--dut=slaves",
                            "--set=map=" + Files.writeString(map, text))
                    .exits(0);
        }
        assertThat(hashes("M", "map")).hasSize(2).doesNotHaveDuplicates().endsWith(Digests.of(map));
    }

    private List<String> hashes(String serial, String name) throws IOException {
        List<String> found = new ArrayList<>();
        records("show", serial, "--format=json")
                .json()
                .get("records")
                .forEach(record -> found.add(record.get("hashes").get(name).asText()));
        return found;
    }

    @Test
    void anEarlierStationIsRequired() throws IOException {
        Path tests = suite("classes", "@Test void a() {}");
        assertThat(run("A", "--tests", tests, "--station=final", "--requires=ict*")
                        .exits(2)
                        .err())
                .contains("A has not passed at ict*");
        records("show", "A").exits(2);
        run("A", "--tests", tests, "--station=ict-2").exits(0);
        run("A", "--tests", tests, "--station=final", "--requires=ict*", "--max-attempts=1")
                .exits(0);
    }

    @Test
    void anEmptyFixtureIsNoAttempt() throws IOException {
        Path profile = Files.writeString(folder.resolve("meter.yaml"), METER);
        try (ServerSocket nobody = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
            for (int scan = 0; scan < 2; scan++) {
                assertThat(run(
                                        "A",
                                        "--profile",
                                        profile,
                                        "--port=tcp://127.0.0.1:" + nobody.getLocalPort(),
                                        "--stop-on-failure",
                                        "--max-attempts=1")
                                .exits(1)
                                .err())
                        .contains("check that the board is seated");
            }
        }
        assertThat(records("stats").exits(0).out())
                .contains("0 of 0 boards")
                .containsPattern("no answer at all +2 .*1 board never answered");
    }

    @Test
    void abortingAfterAFailureUsesUpAnAttempt() throws IOException {
        Path tests = suite("classes", """
    @Test @Order(1) void current() { Assertions.fail("too high"); }
    @Test @Order(2) void looks(Operator operator) { operator.confirm("Is the LED lit?"); }
    """);
        try (RunningStation station = RunningStation.start(folder, "--tests", tests, "--max-attempts=1");
                Browser browser = new Browser()) {
            browser.navigate(station.url());
            see(browser, "#notice", "emulated");
            browser.keys("SN-1" + Browser.ENTER);
            see(browser, "#fixture-1", "Is the LED lit?");
            browser.keys("\uE039");
            see(browser, "#fixture-1 .reason", "had failed on current(), so this counts as a failed attempt");
            browser.keys("SN-1" + Browser.ENTER);
            see(browser, "body", "Not started: SN-1 has had 1 attempt, and the limit is 1");
            assertThat(browser.text("body")).contains("NOT TESTED");
            browser.keepScreenshot("refused");
        }
        assertThat(records("stats", "--emulated").exits(0).out()).contains("0 of 1 boards");
    }

    private static void see(Browser browser, String selector, String text) {
        RunningStation.await(
                text,
                () -> browser.evaluate("document.querySelector(arguments[0])?.innerText ?? ''", selector)
                        .asText()
                        .contains(text));
    }
}
