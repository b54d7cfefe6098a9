package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoakTest {
    @TempDir
    Path folder;

    private Cli run(Object... more) {
        Stream<Object> same = Stream.of(
                "run",
                "--profile",
                "pic-motor-bus",
                "--suite",
                "protocol",
                "--dut",
                "slaves",
                "--format",
                "json",
                "--out",
                folder);
        return Cli.run(Stream.concat(same, Stream.of(more)).toArray());
    }

    @Test
    void sumsUpTheRoundsAndKeepsNoTraceOfAPass() throws IOException {
        long apart = run("--seed", 1).json().get("transactions").asLong()
                + run("--seed", 2).json().get("transactions").asLong();

        JsonNode record = run("--repeat", 2).exits(0).json();

        assertThat(record.at("/soak/rounds").asInt()).isEqualTo(2);
        assertThat(record.get("transactions").asLong()).isEqualTo(apart);
        assertThat(folder.resolve("traces")).isEmptyDirectory();
    }

    @Test
    void keepsTheFirstFailuresWhoseSeedsReplayThem() throws IOException {
        JsonNode soak = run("--repeat", 4, "--fault", "slow-din-release")
                .exits(1)
                .json()
                .get("soak");

        assertThat(soak.get("failed_rounds").asInt()).isEqualTo(4);
        assertThat(soak.findValuesAsText("round")).containsOnly("1", "2", "3");
        JsonNode last = soak.get("failures").get(soak.get("failures").size() - 1);
        String trace = Files.readString(folder.resolve(last.get("trace").asText()));
        JsonNode replay = run("--seed", last.get("seed"), "--fault", "slow-din-release")
                .exits(1)
                .json();
        assertThat(replay.get("tests"))
                .filteredOn(test -> test.get("name").equals(last.get("test")))
                .singleElement()
                .satisfies(test ->
                        assertThat(folder.resolve(test.get("trace").asText())).hasContent(trace));
    }

    @Test
    void finishesTheRoundInWhichTheTimeRunsOut() throws IOException {
        assertThat(run("--duration", "1ms").exits(0).json().at("/soak/rounds").asInt())
                .isEqualTo(1);
    }

    @Test
    void refusesWhatMakesNoSoak() {
        run("--repeat", 0).exits(2);
        run("--duration", "0s").exits(2);
        run("--repeat", 2, "--save-baseline", folder.resolve("b")).exits(2);
    }
}
