package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Baselines of the first release, whose harness had a skew and jitter and whose chips had one phase. */
class ReleasedBaselinesTest {
    private static final Path FROZEN = Path.of("src/test/resources/stored/0.1-baselines");
    private static final String MOTOR = "--profile=pic-motor-bus --suite=timing";

    @TempDir
    Path folder;

    private Cli run(String baseline, String options) {
        if (options.contains("--firmware")) {
            PicImage.requireTools();
        }
        Stream<Object> same = Stream.of(
                "run", "--format=json", "--out", folder, "--baseline", FROZEN.resolve(baseline + ".baseline"));
        return Cli.run(Stream.concat(
                        same,
                        Stream.of(options.replace("FROZEN", FROZEN.toString()).split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "motor, " + MOTOR,
        "motor, " + MOTOR + " --set=framing-skew=0us",
        "pic-slave, " + MOTOR + " --firmware=FROZEN/pic-slave.hex",
        "pic-master, --profile=pic-motor-bus --dut=master --firmware=FROZEN/pic-master.hex",
        "gauge, --profile=FROZEN/gauge.yaml --dut=slaves",
        "modbus, --profile=modbus-rtu --suite=timing",
        "asic, --profile=asic-io-bus --dut=master --suite=timing",
        "greenhouse, --profile=rs485-greenhouse --dut=master --suite=timing"
    })
    void eachComparesClean(String baseline, String options) throws IOException {
        JsonNode found = run(baseline, options).exits(0).json().get("comparison");

        assertThat(found.get("figures")).isNotEmpty();
        assertThat(List.of("notes", "rules", "transactions", "tests_gone"))
                .allSatisfy(list -> assertThat(found.get(list)).isEmpty());
    }

    @Test
    void aNewParameterAwayFromItsDefaultIsADifference() throws IOException {
        String skewed = MOTOR + " --set=framing-skew=2us";
        String difference = "framing-skew of pic-motor-bus is not in the baseline, and 2us in the run";

        assertThat(run("motor", skewed).exits(2).err()).contains(difference);
        assertThat(run("motor", skewed + " --compare-anyway").exits(0).json().at("/comparison/notes"))
                .singleElement()
                .matches(note -> note.asText().startsWith(difference));
    }

    @Test
    void atAnotherSeedATimeThatThePhaseMovedPassesWithANote() throws IOException {
        assertThat(run("pic-slave-seed-8", MOTOR + " --firmware=FROZEN/pic-slave.hex --seed=8")
                        .exits(0)
                        .json()
                        .at("/comparison/notes"))
                .singleElement()
                .matches(note -> note.asText().startsWith("least delay of an ACK bit"));
    }

    @Test
    void atTheDefaultSeedASlowerAckIsStillCaught() throws Exception {
        assertThat(PicImage.SLAVE
                        .run(
                                folder,
                                "BUG=slow-reply",
                                "run",
                                "--suite=timing",
                                "--baseline",
                                FROZEN.resolve("pic-slave.baseline"))
                        .exits(1)
                        .json()
                        .at("/comparison/figures"))
                .filteredOn(figure -> figure.get("verdict").asText().equals("fail"))
                .extracting(figure -> figure.get("name").asText())
                .containsExactly("least delay of an ACK bit");
    }
}
