package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
    @TempDir
    static Path folder;

    private static Path good;

    private static Cli run(String out, Object... more) {
        Stream<Object> same = Stream.of(
                "run",
                "--profile",
                "pic-motor-bus",
                "--suite",
                "timing",
                "--dut",
                "slaves",
                "--out",
                folder.resolve(out));
        return Cli.run(Stream.concat(same, Stream.of(more)).toArray());
    }

    private static JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    @BeforeAll
    static void save() {
        good = folder.resolve("good.baseline");
        run("first", "--save-baseline", good).exits(0);
    }

    @Test
    void theSameBuildShowsNoDriftAndCarriesTheHistoryOn() throws IOException {
        JsonNode found = run("same", "--baseline", good, "--drift", "0%", "--format", "json")
                .exits(0)
                .json()
                .get("comparison");

        assertThat(found.get("figures")).isNotEmpty();
        assertThat(found.get("transactions")).isEmpty();
        assertThat(json("same/report/history/history-trend.json")).hasSize(2);
        run("same").exits(0);
        assertThat(json("same/report/history/history-trend.json")).hasSize(3);
        assertThat(json("same/report/history/history.json").findValue("items")).hasSize(3);
    }

    @Test
    void aPulseThatIsLongerYetInSpecFails() throws IOException {
        Path next = folder.resolve("next.baseline");
        Cli slow = run(
                        "slow",
                        "--baseline",
                        good,
                        "--set",
                        "duty-medium=57.5%",
                        "--compare-anyway",
                        "--save-baseline",
                        next)
                .exits(1);

        assertThat(slow.out()).contains("(+15", "duty-medium of pic-motor-bus is 50% in the baseline");
        assertThat(next).doesNotExist();
        assertThat(json("slow/record.json").get("verdict").asText()).isEqualTo("fail");
        assertThat(folder.resolve("slow/junit.xml")).content().contains("failures=\"1\"", "drifted");
        assertThat(folder.resolve("slow/report/comparison.html")).content().contains("baseline: ", "this run: ");
        Cli.run("compare", good, folder.resolve("slow"), "--compare-anyway").exits(1);
        Cli.run("compare", good, folder.resolve("slow"), "--compare-anyway", "--drift", "20%")
                .exits(0);
    }

    @Test
    void namesTheRuleAndTheTransactionThatChanged() throws IOException {
        for (String[] more : new String[][] {{"--seed", "1"}, {"--fault", "no-ack"}}) {
            Path out = folder.resolve(more[0].substring(2));
            Cli.run(
                    "run",
                    "--profile",
                    "pic-motor-bus",
                    "--suite",
                    "protocol",
                    "--dut",
                    "slaves",
                    "--out",
                    out,
                    more[0],
                    more[1]);
        }

        JsonNode found = Cli.run("compare", folder.resolve("seed"), folder.resolve("fault"), "--format", "json")
                .exits(1)
                .json();

        assertThat(found.get("rules").findValuesAsText("now")).contains("fail");
        assertThat(found.at("/transactions/0/now")).isNotEqualTo(found.at("/transactions/0/before"));
        assertThat(Cli.run("compare", good, folder.resolve("seed")).exits(4).out())
                .contains("test added", "test gone", "nothing was compared");
    }

    @Test
    void refusesBeforeItRuns() throws IOException {
        Path other = Files.writeString(folder.resolve("notes.txt"), "mine");

        assertThat(run("no", "--baseline", good, "--seed", 2).exits(2).err()).contains("the seed is 1");
        assertThat(run("no", "--baseline", good, "--set", "hold=9us").exits(2).err())
                .contains("hold");
        assertThat(run("no", "--baseline", other).exits(2).err()).contains("not a baseline");
        assertThat(run("no", "--save-baseline", other).exits(2).err()).contains("in the way");
        assertThat(run("first", "--baseline", folder.resolve("first")).exits(2).err())
                .contains("its own baseline");
        assertThat(Cli.run("run", "--profile", "spi-ring", "--baseline", good)
                        .exits(2)
                        .err())
                .contains("is of pic-motor-bus");
        assertThat(other).hasContent("mine");
        assertThat(folder.resolve("no")).doesNotExist();
    }
}
