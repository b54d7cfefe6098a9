package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.format.Captures;
import dev.busbench.testing.Programs;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slave that starts again on any reading of state 11 is sound, as the published master never passes through it. */
class PollingSlaveTest {
    @TempDir
    Path folder;

    private Cli onSlave(String build, Object... command) throws IOException, InterruptedException {
        PicImage.requireTools();
        Path image = folder.resolve("slave.hex");
        Programs.run("gpasm", "-q", "-D", build, "-o", image, "src/test/resources/firmware/polling-slave.asm");
        Stream<Object> bench = Stream.of(
                "--profile=pic-motor-bus",
                "--firmware",
                image,
                "--suite=protocol",
                "--format=json",
                "--out",
                folder.resolve("out"));
        return Cli.run(Stream.concat(Stream.of(command), bench).toArray());
    }

    private boolean motorRan(JsonNode record) {
        for (JsonNode test : record.get("tests")) {
            if (test.get("name").asText().contains("ACKs its command")) {
                Path trace = folder.resolve("out").resolve(test.get("trace").asText());
                return Trace.of(Captures.open(trace)).signal("FWD_11").edges(Edge.RISING).length > 0;
            }
        }
        throw new AssertionError("no test sent a command");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theHealthyBuildPassesAndHearsItsCommand(int seed) throws Exception {
        assertThat(motorRan(onSlave("HEALTHY", "run", "--seed", seed).exits(0).json()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theChatteringBuildFailsAckOnly(int seed) throws Exception {
        assertThat(onSlave("CHATTERS", "run", "--seed", seed).exits(1).json().get("rules"))
                .filteredOn(rule -> rule.get("verdict").asText().equals("fail"))
                .extracting(rule -> rule.get("id").asText())
                .containsExactly("ack-only");
    }

    @Test
    void aSkewShorterThanItsLoopLosesTheCommandAtSomeSeedsOnly() throws Exception {
        List<Boolean> heard = new ArrayList<>();
        for (int seed : new int[] {1, 7}) {
            heard.add(motorRan(onSlave("HEALTHY", "run", "--set=framing-skew=2us", "--seed", seed)
                    .json()));
        }

        assertThat(heard).containsExactly(false, true);
    }
}
