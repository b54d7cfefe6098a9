package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example profile files as a user runs them. */
class ExampleProfilesTest {
    private static final Path EXAMPLES = Path.of("../examples/profiles").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"nmea-0183", "gps-fix", "ubx", "slip-scale", "cobs-imu", "modbus-ascii"})
    void theHealthyDevicePassesAndNoFaultEscapes(String name) {
        Cli.run("faults", "--profile", EXAMPLES.resolve(name + ".yaml")).exits(0);
    }

    private Cli run(String steps) throws IOException {
        return Cli.run(
                "run",
                "--set=model=S-200",
                "--format=json",
                "--out",
                folder.resolve("out"),
                Files.writeString(
                        folder.resolve("t.yaml"),
                        """
    version: 1
    parameters: {model: none}
    buses:
      scale: {profile: '%s'}
      imu: {profile: '%s', lines: {RX: IMU}}
    tests:
      one:
    """.formatted(EXAMPLES.resolve("slip-scale.yaml"), EXAMPLES.resolve("cobs-imu.yaml"))
                                + steps.indent(4)));
    }

    @Test
    void aTestFileSendsFramesAndChecksTheirFields() throws IOException {
        JsonNode record = run("""
    - frames:
        scale:
          - {send: identify, expect: {identity: {model: '${model}'}}, keep: [id, made]}
          - {send: weigh, measure: {weight: {max: 1}}}
    - frames: {imu: {receive: status, measure: {temperature: {max: 40}}, keep: count}}
    - frames: {scale: {send: {weigh: {tag: '${count}'}}, expect: {weight: {tag: '${count}'}}, measure: {weight: {max: 1}}}}
    - store: {id: '${id} of ${made}'}
    """).exits(0).json();

        assertThat(record.at("/facts/id").asText())
                .isEqualTo(Long.toUnsignedString(0xC0DB00000000C0DBL) + " of 260314");
        assertThat(record.at("/tests/0/measurements").findValuesAsText("name"))
                .containsExactly("weight", "temperature", "weight 2");
    }

    @Test
    void aWrongValueFailsAndAWrongNameIsRefusedWithItsLine() throws IOException {
        assertThat(run("- frames: {imu: {receive: {status: {temperature: 20}}, within: 400ms}}")
                        .exits(1)
                        .out())
                .contains("no status temperature=20", "the last of its kind was status");
        assertThat(run("- frames: {scale: {send: weigh, measure: {wieght: {max: 1}}}}")
                        .exits(2)
                        .err())
                .contains("t.yaml:8:", "weight");
    }
}
