package dev.busbench.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A test that did not run, or not to its end, hides no failure and accepts no board. */
class SkippedTestsTest {
    private static final String COMMAND = "bus.command(0x22, Speed.FAST, Direction.FORWARD, RunTime.SHORT);";
    /** It calls a slave that has no fault. */
    private static final String PASSES = """
            @BenchTest(profile = "pic-motor-bus") class GoodTest {
                @Test void passes(MotorBus bus) { bus.command(0x99, Speed.FAST, Direction.FORWARD, RunTime.SHORT); }
            }
            """;

    @TempDir
    Path folder;

    private Cli run(String code, Object... more) throws IOException {
        Stream<Object> run =
                Stream.of("run", "--tests", UserTests.compile(folder, code), "--out", folder.resolve("out"));
        return Cli.run(Stream.concat(run, Stream.of(more)).toArray());
    }

    private static String own(String members) {
        return PASSES + "@BenchTest(profile = \"pic-motor-bus\") class OwnTest { " + members.replace("COMMAND", COMMAND)
                + " }";
    }

    private static String verdictLine(Cli run) {
        List<String> lines = run.out().lines().toList();
        return lines.get(lines.size() - 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@Test void t(MotorBus bus) { COMMAND } @AfterEach void after(Console console) {}",
                "@Test void t(MotorBus bus) { COMMAND Assumptions.abort(); }",
                "@BeforeEach void before(MotorBus bus) { COMMAND Assumptions.abort(); } @Test void t() {}",
                "@Test void t(MotorBus bus) { COMMAND } @AfterEach void after() { throw new IllegalStateException(); }",
                "@Test void t(MotorBus bus) { COMMAND throw new InconclusiveException(\"unsure\"); }",
                "@Test void t(MotorBus bus, Analyzer a) { COMMAND assertThat(a.trace()).obeys(MotorBusRules.all()); }"
            })
    void aBrokenRuleFailsTheBoardWhateverElseHappensToItsTest(String members) throws IOException {
        Cli run = run(
                own(members),
                "--fault",
                "slave-chatters",
                "--serial",
                "A1",
                "--db",
                folder.resolve("db"),
                "--format",
                "json");
        JsonNode record = run.exits(1).json();
        assertThat(record.get("verdict").asText()).isEqualTo("fail");
        assertThat(record.at("/tests/1/verdict").asText()).isEqualTo("fail");
        assertThat(record.at("/tests/1/message").asText()).containsOnlyOnce("rule 10 ack-only failed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@Test void t(Measurements m) { m.check(\"v\", Quantity.count(2), Limits.exactly(Quantity.count(1))); } @AfterEach void after(Console c) {}",
                "@Test void t() { throw new InconclusiveException(\"unsure\"); } @AfterEach void after() { Assertions.fail(); }",
                "@Test void t() { Assertions.fail(); } @AfterEach void after(Console console) {}"
            })
    void soDoesAMeasurementOrAnAssertion(String members) throws IOException {
        assertThat(verdictLine(run(own(members)).exits(1))).startsWith("FAIL: 2 tests (1 fail, 1 pass)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@BenchTest(profile = \"pic-motor-buss\") class BadTest { @Test void t() { Assertions.fail(); } } | 2 | did you mean 'pic-motor-bus'",
                "@BenchTest(profile = \"absent.yaml\") class BadTest { @Test void t() {} }                        | 2 | absent.yaml",
                "@BenchTest(profile = \"pic-motor-bus\") class BadTest { @Test private void t() {} }              | 2 | must not be private",
                "@BenchTest(profile = \"pic-motor-bus\") class BadTest { @Test int t() { return 1; } }            | 2 | must not return a value",
                "@BenchTest(profile = \"PIC_Motor_Bus\") class BadTest { @Test void t() { Assertions.fail(); } }  | 1 | 1 fail",
                "@BenchTest(profile = \"spi-ring\") class OtherTest { @Test void t() { Assertions.fail(); } }     | 0 | 1 suite not chosen ('own.OtherTest')"
            })
    void noClassVanishesUnderAFilter(String code, int exit, String says) throws IOException {
        Cli run = run(PASSES + code, "--profile", "pic-motor-bus").exits(exit);
        assertThat(run.out() + run.err()).contains(says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@Test void t(Console console) {}                    | 4 | 1 test could not run ('t(Console)')",
                "@Test void t(Operator o) { o.confirm(\"Green?\"); } | 4 | 1 test could not run ('t(Operator)')",
                "@Test void t(Operator o) { Assertions.assertAll(() -> o.confirm(\"Green?\")); } | 4 | 1 test could not run",
                "@Test void t() { Assumptions.abort(); } @AfterEach void after(Console c) {} | 4 | observed, 1 test could not run",
                "@Test void t() { Assumptions.abort(\"mark 2\"); }   | 0 | 1 test did not apply"
            })
    void aTestThatCouldNotRunIsListedAndCountsOnlyInAStrictRun(String members, int strictExit, String says)
            throws IOException {
        assertThat(verdictLine(run(own(members)).exits(0)))
                .startsWith("PASS")
                .contains("not judged: ", "rules not observed", says);
        assertThat(verdictLine(run(own(members), "--strict").exits(strictExit))).contains(says);
        assertThat(Files.readString(folder.resolve("out/junit.xml")).contains("no bench file waives it"))
                .isEqualTo(strictExit == 4);
    }

    @Test
    void anAssertionOnATraceOfItsOwnAccountsForItsReplies() throws IOException {
        Cli run = run("""
                @BenchTest(profile = "modbus-rtu") class OwnTest {
                    @Test void t(dev.busbench.profiles.modbus.ModbusClient client, Analyzer analyzer) {
                        client.read(1, dev.busbench.profiles.modbus.ModbusTable.HOLDING, 0, 1);
                        var whole = analyzer.trace();
                        long[] edges = whole.signal("BUS").edges(dev.busbench.trace.Edge.EITHER);
                        long requestEnd = edges[0] + 8 * 573_000;
                        var thrice = new dev.busbench.trace.TraceRecorder(whole.channels());
                        for (long shift : new long[] {0, requestEnd, 2 * requestEnd}) {
                            whole.stream((time, channel, level) -> {
                                if (time < requestEnd && (shift == 0 || time > 0)) thrice.change(time + shift, channel, level);
                            });
                        }
                        assertThat(thrice.traceUntil(3 * requestEnd)).obeys(dev.busbench.profiles.modbus.ModbusRules.all());
                    }
                }
                """);
        assertThat(run.exits(4).out()).contains("2 of 2 replies are in doubt");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@Test void t() {}                                                                                | 4",
                "@Test void t(MotorBus bus) { COMMAND Assumptions.abort(); }                                      | 4",
                "@Test void t(Measurements m) { m.check(\"v\", Quantity.count(1), Limits.exactly(Quantity.count(1))); } | 0"
            })
    void aRunMustObserveSomething(String members, int exit) throws IOException {
        Cli run = run(own(members).replace(PASSES, "")).exits(exit);
        assertThat(run.out().contains("nothing was observed")).isEqualTo(exit == 4);
    }
}
