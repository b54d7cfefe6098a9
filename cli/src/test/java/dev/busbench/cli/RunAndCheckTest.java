package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.format.Captures;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.TraceRecorder;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunAndCheckTest {
    private static final String MOTOR = "pic-motor-bus";

    @TempDir
    Path folder;

    @Test
    void aPlainRunPassesAndExercisesEveryRule() throws IOException {
        Cli run = Cli.run("run", "--format", "json", "--out", folder).exits(0);

        assertThat(run.json().get("rules"))
                .allSatisfy(rule ->
                        assertThat(rule.get("verdict").asText()).as("%s", rule).isEqualTo("pass"));
        assertThat(run.json().get("rules").size())
                .isEqualTo(Profiles.all().stream()
                        .mapToInt(profile -> profile.rules().size())
                        .sum());
        assertThat(folder.resolve("record.json")).hasContent(run.out());
        assertThat(RecordJson.write(RecordJson.read(folder.resolve("record.json"))))
                .isEqualTo(run.out());
        assertThat(Stream.of("junit.xml", "allure-results", "report/index.html", "traces")
                        .map(folder::resolve))
                .allMatch(Files::exists);
    }

    @Test
    void everyFaultIsCaught() {
        assertThat(Cli.run("faults").exits(0).out())
                .contains("every rule is tripped")
                .doesNotContain("ESCAPED");
    }

    @Test
    void aFaultIsNamedWithRuleTimeAndCauseAndItsTraceFailsAgain() throws IOException {
        Cli run = Cli.run("run", "--fault", "slave-chatters", "--suite", "acceptance", "--out", folder)
                .exits(1);
        assertThat(run.out())
                .containsPattern(
                        "rule 10 ack-only failed at \\d+\\.\\d{3} ms, in transaction 3 \\(address 0x22\\): DIN went low during the command bytes");

        TestRecord failed = RecordJson.read(folder.resolve("record.json")).tests().stream()
                .filter(test -> test.verdict() == Outcome.FAIL)
                .findFirst()
                .orElseThrow();
        Path checked = folder.resolve("checked");
        JsonNode check = Cli.run(
                        "check",
                        folder.resolve(failed.trace()),
                        "--profile",
                        MOTOR,
                        "--format",
                        "json",
                        "--out",
                        checked)
                .exits(1)
                .json();

        JsonNode rule = check.get("rules").get(9);
        assertThat(rule.get("id").asText()).isEqualTo("ack-only");
        assertThat(rule.get("violations").get(0).get("at_ns").asLong())
                .isEqualTo(failed.rules().get(9).violations().get(0).atNs());
        assertThat(check.get("transactions").asLong()).isEqualTo(failed.transactions());
        assertThat(checked.resolve("report/index.html")).exists();
    }

    @Test
    void theSameSeedGivesTheSameTraces() throws IOException {
        assertThat(traces(7, "a")).isNotEmpty().isEqualTo(traces(7, "b")).isNotEqualTo(traces(8, "c"));
    }

    private List<String> traces(long seed, String name) throws IOException {
        Cli.run("run", "--profile", MOTOR, "--suite", "timing", "--seed", seed, "--out", folder.resolve(name))
                .exits(0);
        List<String> texts = new ArrayList<>();
        for (TestRecord test :
                RecordJson.read(folder.resolve(name).resolve("record.json")).tests()) {
            texts.add(Files.readString(folder.resolve(name).resolve(test.trace())));
        }
        return texts;
    }

    private Path idle(String... names) throws IOException {
        TraceRecorder recorder =
                new TraceRecorder(Arrays.stream(names).map(Channel::exact).toList());
        IntStream.range(0, names.length).forEach(i -> recorder.change(0, i, Level.of(i >= 2)));
        Path file = folder.resolve("idle.vcd");
        try (OutputStream out = Files.newOutputStream(file)) {
            Captures.writeVcd(recorder.traceUntil(Nanos.seconds(1)), out);
        }
        return file;
    }

    @Test
    void idleLinesAreInconclusive() throws IOException {
        Path capture = idle("clk", "dout", "din", "io1", "io2", "ma_e");

        assertThat(Cli.run("check", capture, "--profile", MOTOR).exits(4).out())
                .contains("no whole pic-motor-bus transaction");
    }

    @Test
    void aMissingChannelListsThoseThatAreThere() throws IOException {
        Path capture = idle("D0", "DOUT", "DIN", "IO1", "IO2", "MA_E");

        assertThat(Cli.run("check", capture, "--profile", MOTOR).exits(2).err())
                .contains("no channel for CLK", "D0, DOUT", "--map CLK='D0'");
        Cli.run("check", capture, "--profile", MOTOR, "--map", "clk=d0").exits(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run --profile pic-moter-bus|did you mean 'pic-motor-bus'",
                "run --fault slave-chaters|did you mean 'slave-chatters'",
                "run --profile pic-motor-bus --set tolerence=5%|did you mean 'tolerance'",
                "run --profile pic-motor-bus --set edge=200|a time with its unit",
                "run --set edge|NAME=VALUE",
                "run --suite timming|did you mean 'timing'",
                "run --fault no-alarm --dut slaves|use --dut master",
                "check nowhere.vcd --profile pic-motor-bus|nowhere.vcd: no such file",
                "chek|check"
            })
    void badInputExitsTwoWithAHint(String command, String hint) {
        assertThat(Cli.run((Object[]) command.split(" ")).exits(2).err()).contains(hint);
    }

    @Test
    void aProfileDescribesItself() {
        assertThat(Cli.run("profiles", MOTOR).exits(0).out())
                .contains("MA_E", "tolerance=10%", "(assumed)", "ack-only", "slave-chatters");
        assertThat(Cli.run("run", "--help").exits(0).out()).contains("--fault", "Exit codes");
    }
}
