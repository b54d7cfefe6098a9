package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.profile.Profile;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Instruments in a bench file, as a test file uses them. */
class InstrumentsTest {
    private static final String GOOD = "{query: 'ECHO? 0.05', instrument: supply, name: current, min: 40mA, max: 60mA}";

    @TempDir
    Path folder;

    private ScriptedInstrument supply;
    private final List<Process> relays = new ArrayList<>();

    @BeforeEach
    void start() throws IOException {
        supply = new ScriptedInstrument();
    }

    @AfterEach
    void stop() throws IOException {
        relays.forEach(Process::destroyForcibly);
        supply.close();
    }

    private Path bench(String keys, String... more) throws IOException {
        return Files.writeString(
                folder.resolve("bench.yaml"),
                "version: 1\ninstruments:\n  Supply: {" + keys + "}\n" + String.join("\n", more));
    }

    private String onSocket() {
        return "url: '" + supply.url() + "', safe: ['OUTP OFF']";
    }

    /** A pty that leads to the instrument, and stays connected to it as a cable would. */
    private String onPty(String name) throws IOException {
        relays.add(new ProcessBuilder(
                        Programs.require("socat").toString(),
                        "pty,raw,echo=0,link=" + folder.resolve(name),
                        "tcp:127.0.0.1:" + supply.port())
                .start());
        RunningStation.await("the pty", () -> Files.exists(folder.resolve(name)));
        return "path: " + name + ", safe: ['OUTP OFF']";
    }

    /** Each argument is the steps of one test. */
    private Path tests(String... tests) throws IOException {
        StringBuilder text = new StringBuilder("version: 1\ntests:\n");
        for (int i = 0; i < tests.length; i++) {
            text.append("  t").append(i).append(": [").append(tests[i]).append("]\n");
        }
        return Files.writeString(folder.resolve("test.yaml"), text);
    }

    private Cli run(Path bench, String... tests) throws IOException {
        return Cli.run("run", tests(tests), "--bench", bench, "--out", folder.resolve("out"));
    }

    private JsonNode record() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/record.json").toFile());
    }

    private List<String> outcomes() throws IOException {
        List<String> outcomes = new ArrayList<>();
        record().get("tests")
                .forEach(test -> outcomes.add(test.get("verdict").asText().toLowerCase(Locale.ROOT)));
        return outcomes;
    }

    private static String query(String text, String limits) {
        return "{query: '" + text + "', instrument: supply, name: current" + (limits.isEmpty() ? "" : ", " + limits)
                + "}";
    }

    private static String command(String text) {
        return "{command: '" + text + "', instrument: supply}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aReplyMayComeByteByByteWithAnyLineEnd(String lineEnd) throws IOException {
        supply.lineEnd = lineEnd;
        supply.splits = true;

        run(bench(onSocket()), command("VOLT 3.3") + ", " + command("*OPC?") + ", " + GOOD)
                .exits(0);

        assertThat(supply.commands()).containsExactly("OUTP OFF", "VOLT 3.3", "*OPC?", "ECHO? 0.05", "OUTP OFF");
    }

    @Test
    void readingsAreJudgedInTheirUnit() throws IOException {
        Map<String, String> expected = new LinkedHashMap<>();
        expected.put(query("ECHO?  +1.2E-1 ", "unit: A, max: 200mA"), "pass");
        expected.put(query("ECHO? 2.5", "unit: A, max: 200mA"), "fail");
        expected.put(query("ECHO? 2.5", "max: 200mA"), "fail");
        expected.put(query("ECHO? 2.5", "unit: mA, max: 200"), "fail");
        expected.put(query("ECHO? .15", "unit: mA, min: 149, max: 151"), "pass");
        expected.put(query("ECHO? 150 mA", "min: 0.149A, max: 0.151A"), "pass");
        expected.put(query("ECHO? 0.15ADC", "min: 149mA, max: 151mA"), "pass");
        expected.put(query("ECHO? 4700 OHM", "unit: kΩ, min: 4.6, max: 4.8"), "pass");
        expected.put(query("ECHO? 0.15 V", "max: 200mA"), "error");
        expected.put(query("ECHO? 0.1,0.2", "max: 200mA"), "error");
        expected.put(query("ECHO? 1d", ""), "error");
        expected.put(query("ECHO? busy", ""), "error");

        run(bench(onSocket()), expected.keySet().toArray(String[]::new)).exits(3);

        assertThat(outcomes()).containsExactlyElementsOf(expected.values());
    }

    @Test
    void anOverloadFailsWhateverTheLimits() throws IOException {
        String[] tests = Stream.of("9.9E37", "-9.90000000E+37", "9.91E37", "9.8999999E37", "NaN", "INF", "1E999")
                .flatMap(reply -> Stream.of("", "min: 1A", "max: 1A").map(limits -> query("ECHO? " + reply, limits)))
                .toArray(String[]::new);

        run(bench(onSocket()), tests).exits(1);

        assertThat(outcomes()).hasSize(tests.length).containsOnly("fail");
        assertThat(record().get("tests"))
                .allSatisfy(test -> assertThat(test.toString()).contains("is an overload"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{command: BAD, instrument: supply}|after 'BAD': -113,\"Undefined header\"; -222",
                "{query: 'DROP?', instrument: supply}|failed at 'DROP?': the server closed the connection",
                "{query: 'SLOW?', instrument: supply}|did not answer 'SLOW?' within 2 s",
                "{query: 'TWICE?', instrument: supply}|not the reply that was due",
                "{query: 'FLOOD?', instrument: supply}|longer than 1 MiB"
            })
    void aMishapIsABenchErrorAndSpoilsNeitherTheSafeStateNorTheNextTest(String step, String message)
            throws IOException {
        Cli run = run(bench(onSocket() + ", timeout: 2s"), step, GOOD).exits(3);

        assertThat(run.out() + run.err()).contains("the instrument Supply", message);
        assertThat(outcomes()).containsExactly("error", "pass");
        assertThat(supply.commands()).endsWith("OUTP OFF", "ECHO? 0.05", "OUTP OFF");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tty", "usbtmc0"})
    void onADeviceFile(String name) throws IOException {
        run(bench(onPty(name)), GOOD).exits(0);

        assertThat(supply.commands()).containsExactly("OUTP OFF", "ECHO? 0.05", "OUTP OFF");
    }

    @Test
    void aLateReplyOnASerialPortIsNotTakenForTheNextOne() throws IOException {
        run(bench(onPty("tty").replace("['OUTP OFF']", "[]") + ", baud: 115200, timeout: 2s"), query("SLOW?", ""), GOOD)
                .exits(3);

        assertThat(outcomes()).containsExactly("error", "pass");
    }

    @Test
    void aSafeCommandThatFailsIsABenchErrorAndHoldsBackNoOther() throws IOException {
        try (ScriptedInstrument load = new ScriptedInstrument()) {
            Cli run = run(
                            bench(
                                    "url: '" + supply.url() + "', safe: [BAD, OUTP OFF]",
                                    "  load: {url: '" + load.url() + "', safe: INP OFF}"),
                            GOOD)
                    .exits(3);

            assertThat(run.out() + run.err()).contains("the instrument Supply may not be safe");
            assertThat(supply.commands()).startsWith("BAD", "OUTP OFF");
            assertThat(load.commands()).containsExactly("INP OFF");
        }
    }

    @Test
    void anInstrumentThatIsGoneIsReportedAndTheOtherIsStillMadeSafe() throws IOException {
        try (ScriptedInstrument load = new ScriptedInstrument()) {
            Path bench = bench(onSocket(), "  load: {url: '" + load.url() + "', safe: INP OFF}");

            Cli run = run(bench, "{command: INP ON, instrument: load}, " + query("DIE?", ""))
                    .exits(3);

            assertThat(run.out() + run.err()).contains("the instrument Supply may not be safe");
            assertThat(load.commands()).containsExactly("INP OFF", "INP ON", "INP OFF");
        }
    }

    @Test
    void sigtermEndsASlowReadingAndSwitchesOffWhileASecondBenchIsKeptOut() throws IOException, InterruptedException {
        Path bench = bench("url: '" + supply.url() + "', timeout: 9min", "power: {instrument: supply, settle: 0}");
        try (Child child = Child.start(
                folder, "run", tests(query("SLOW?", "")), "--bench", bench, "--out", folder.resolve("out"))) {
            RunningStation.await("the reading", () -> supply.heard.contains("SLOW?"));
            Path other = Files.writeString(
                    folder.resolve("other.yaml"),
                    "version: 1\ninstruments: {psu: {url: 'tcp://localhost:" + supply.port() + "'}}");
            assertThat(Cli.run("doctor", "--bench", other).exits(3).out())
                    .contains("the instrument at 127.0.0.1:" + supply.port() + " is in use by process");

            child.process().destroy();

            assertThat(child.exitCode()).isEqualTo(143);
        }
        assertThat(supply.commands()).containsSubsequence("OUTP ON", "SLOW?", "OUTP OFF");
        assertThat(outcomes()).containsExactly("aborted");
    }

    @Test
    void aSerialNumberCannotSmuggleInACommand() throws IOException {
        Cli run = Cli.run(
                "run",
                tests(command("DISP:TEXT ${serial}") + ", " + GOOD),
                "--bench",
                bench(onSocket()),
                "--out",
                folder.resolve("out"),
                "--serial",
                "A1;OUTP ON",
                "--serial-pattern=.*",
                "--db",
                folder.resolve("boards.db"));

        assertThat(run.exit()).isNotZero();
        assertThat(run.out() + run.err()).contains("is not sent");
        assertThat(supply.commands()).containsOnly("OUTP OFF");
    }

    @Test
    void theBoardIsFlashedOnlyAtItsStepAndThenRestarted() throws IOException {
        Files.writeString(folder.resolve("app.bin"), "firmware");
        Path bench = bench(
                onSocket(),
                "power: {instrument: supply, on: [VOLT 5, OUTP ON], settle: 0}",
                "flash: {when: asked, command: [cp, '{image}', written], image: app.bin}");

        assertThat(run(bench, GOOD).exits(4).out()).contains("still holds its old firmware");
        assertThat(folder.resolve("written")).doesNotExist();
        assertThat(record().toString()).doesNotContain("app.bin");

        supply.heard.clear();
        run(bench, GOOD + ", {flash: true}").exits(0);
        assertThat(folder.resolve("written")).hasContent("firmware");
        assertThat(record().toString()).contains("app.bin");
        assertThat(supply.commands())
                .containsExactly(
                        "OUTP OFF", "VOLT 5", "OUTP ON", "ECHO? 0.05", "OUTP OFF", "VOLT 5", "OUTP ON", "OUTP OFF");
    }

    @Test
    void theSupplyPowersABoardThatIsFlashedAtTheStart() throws IOException {
        run(bench(onSocket(), "power: {instrument: supply, settle: 0}", "flash: {command: [touch, written]}"), GOOD)
                .exits(0);

        assertThat(folder.resolve("written")).exists();
        assertThat(supply.commands())
                .containsExactly("OUTP OFF", "OUTP ON", "OUTP OFF", "OUTP ON", "ECHO? 0.05", "OUTP OFF");
    }

    @Test
    void besideSimulatedChips() throws IOException, InterruptedException {
        AvrTools.make(AvrTools.NODE, folder, "");
        Path bench = bench(onSocket(), "profile: uart-packet-net", "chips: {node: {image: node.hex}}");

        assertThat(Cli.run("doctor", "--bench", bench).exits(0).out())
                .contains(ScriptedInstrument.IDENTITY, "a simulated");
        try (BenchProvider benches = BenchSource.find().load(bench)) {
            Profile profile = benches.profile().orElseThrow();
            benches.open(new BenchSetup(profile, profile.defaults().with(benches.parameters()), benches.dut(), null, 1))
                    .close();
            assertThat(benches.instrument("supply").orElseThrow().query("ECHO? 1"))
                    .isEqualTo("1");
        }
        assertThat(supply.commands()).endsWith("ECHO? 1", "OUTP OFF");
    }

    @Test
    void doctorNamesEachInstrumentAndEachThatIsMissing() throws IOException {
        assertThat(Cli.run("doctor", "--bench", bench(onSocket())).exits(0).out())
                .contains("instrument Supply: " + ScriptedInstrument.IDENTITY);
        assertThat(Cli.run("doctor", "--bench", bench("path: none", "  meter: {path: usbtmc7}"))
                        .exits(3)
                        .out())
                .contains("the instrument Supply", "the instrument meter");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{command: 'MEAS:CURR?', instrument: supply}|write 'query'",
                "{query: 'MEAS:CURR', instrument: supply}|question mark",
                "{query: 'MEAS:CURR?', instrument: supply, unit: ma, max: 200}|cannot be converted",
                "{query: 'MEAS:CURR?', instrument: supply, unit: MA, max: 200}|cannot be converted",
                "{query: 'MEAS:CURR?', instrument: supply, unit: milliamps, max: 200}|cannot be converted",
                "{query: 'MEAS:CURR?', instrument: supply, min: 10mA, max: 200}|its unit",
                "{query: 'MEAS:CURR?', instrument: supply, unit: A, max: 2V}|is not in"
            })
    void aDoubtfulStepIsRefused(String step, String cause) throws IOException {
        assertThat(run(bench(onSocket()), step).exits(2).err()).contains("test.yaml:3", cause);
        assertThat(supply.heard).isEmpty();
    }
}
