package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busbench.profile.Profiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --keep}, {@code records report}, {@code records prune} and the disk warning. */
class StorageTest {
    @TempDir
    Path folder;

    private Cli run(String serial, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--serial",
                                serial,
                                "--db",
                                folder.resolve("r.db"),
                                "--out",
                                folder.resolve("boards")),
                        Stream.of(more))
                .toArray());
    }

    private Cli records(Object... args) {
        return Cli.run(Stream.of(Stream.of("records"), Stream.of(args), Stream.of("--db", folder.resolve("r.db")))
                .flatMap(part -> part)
                .toArray());
    }

    private Path folderOf(String serial) throws IOException {
        return Path.of(records("show", serial, "--format=json")
                .json()
                .at("/records/0/folder")
                .asText());
    }

    private static List<Path> all(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.toList();
        }
    }

    /** In blocks of 4 KiB, and one for each folder. */
    private long disk() throws IOException {
        return all(folder).stream()
                .mapToLong(file -> Math.max(1, (file.toFile().length() + 4095) / 4096) * 4096)
                .sum();
    }

    /** Allure keeps a page's data in Base64. */
    private static String contents(Path report) throws IOException {
        return Pattern.compile("[A-Za-z0-9+/]{100,}=*")
                .matcher(Files.readString(report))
                .results()
                .map(MatchResult::group)
                .filter(data -> data.length() % 4 == 0)
                .map(data -> new String(Base64.getDecoder().decode(data), UTF_8))
                .collect(Collectors.joining());
    }

    @Test
    void aPassingBoardTakesUnder200kBEvenWithEveryBundledSuiteOrALongLog() throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        OwnSuitesTest.build(classes, Files.writeString(folder.resolve("Talking.java"), """
            import dev.busbench.junit.*;
            import dev.busbench.profiles.motor.*;
            import org.junit.jupiter.api.*;
            @BenchTest(profile = "pic-motor-bus")
            class Talking {
                @Test void logs(MotorBus bus, Steps steps) {
                    bus.command(0x22, Speed.FAST, Direction.FORWARD, RunTime.SHORT);
                    steps.attach("console.txt", "a line of the log ".repeat(100_000));
                }
            }
            """));
        run("first", "--keep=failures", "--profile=pic-motor-bus", "--suite=acceptance")
                .exits(0);

        for (List<String> options : List.of(
                List.of("--profile=pic-motor-bus"), List.of("--suite=regression"), List.of("--tests=" + classes))) {
            long before = disk();
            run(
                            "A",
                            Stream.concat(options.stream(), Stream.of("--keep=failures"))
                                    .toArray())
                    .exits(0);
            assertThat(disk() - before).as("%s", options).isBetween(1L, 200_000L);
        }

        Path page = folder.resolve("a.html");
        records("report", "A", "--attempt=1", "--out", page).exits(0);
        JsonNode run = records("show", "A", "--format=json").json().at("/records/0/run");
        assertThat(page).content(UTF_8).contains("they were not kept").doesNotContainPattern("href=\"[^#]");
        Path made = Path.of(records("report", "A", "--attempt=1").exits(0).out().strip());
        Path tests = Files.move(made.resolveSibling("index.html"), folder.resolve("index.html"));
        Path first = Files.move(made, folder.resolve("summary.html"));
        Files.delete(made.getParent());
        assertThat(first).content(UTF_8).contains("href=\"index.html\"");
        assertThat(contents(tests))
                .contains(
                        "they were not kept",
                        run.at("/rules/0/id").asText(),
                        run.findValues("measurements").stream()
                                .filter(list -> !list.isEmpty())
                                .findFirst()
                                .orElseThrow()
                                .at("/0/name")
                                .asText());
        assertThat(records("report", "A", "--attempt=4").exits(2).err()).contains("has 3 attempts");
    }

    @Test
    void aFailingBoardKeepsEverythingUntilItIsPrunedAndItsRecordStays() throws IOException {
        String fault = Profiles.named("pic-motor-bus").faults().get(0).name();
        run("A", "--keep=failures", "--profile=pic-motor-bus", "--suite=protocol", "--fault", fault)
                .exits(1);
        Path board = folderOf("A");
        String stored = records("show", "A", "--format=json").out();
        assertThat(new ObjectMapper().readTree(stored).findValues("trace"))
                .filteredOn(JsonNode::isTextual)
                .isNotEmpty()
                .allSatisfy(trace -> assertThat(board.resolve(trace.asText())).isNotEmptyFile());
        assertThat(records("report", "A").out().strip())
                .isEqualTo(board.resolve("report/summary.html").toString());
        Path copy = folder.resolve("copy.html");
        records("report", "A", "--out", copy).exits(0);
        assertThat(copy).content(UTF_8).contains("<svg").doesNotContainPattern("href=\"[^#]");
        Files.delete(board.resolve("report/summary.html"));
        assertThat(records("report", "A").out().strip())
                .isEqualTo(board.resolve("report/index.html").toString());
        records("report", "A", "--out", copy).exits(0);
        assertThat(contents(board.resolve("report/index.html")).contains("Open in the viewer"))
                .isTrue();
        assertThat(contents(copy).contains("Waveform of")).isTrue();
        assertThat(contents(copy).contains("Open in the viewer")).isFalse();
        Path notes = Files.writeString(board.resolve("traces/notes.txt"), "the engineer's");
        Path elsewhere = Files.move(board.resolve("allure-results"), folder.resolve("elsewhere"));
        Path link = Files.createSymbolicLink(board.resolve("allure-results"), elsewhere);
        List<Path> before = all(board);
        List<Path> behindLink = all(elsewhere);

        assertThat(records("prune", "--older-than=90d").exits(0).out()).contains("0 attempts");
        assertThat(records("prune", "--older-than=0d", "--dry-run").exits(0).out())
                .contains("would remove", "1 attempt");
        assertThat(all(board)).isEqualTo(before);
        assertThat(records("prune", "--older-than=0d").exits(0).out()).contains("1 attempt");

        assertThat(all(board))
                .containsExactlyInAnyOrder(
                        board,
                        board.resolve("record.json"),
                        board.resolve(".busbench-files"),
                        notes.getParent(),
                        notes,
                        link);
        assertThat(all(elsewhere)).isEqualTo(behindLink);
        assertThat(records("show", "A", "--format=json").out()).isEqualTo(stored);
        records("report", "A", "--out", folder.resolve("a.html")).exits(0);
        assertThat(folder.resolve("a.html")).content(UTF_8).contains("were pruned", "<h1>FAIL");
    }

    @Test
    void aFolderThatIsALinkOrNotBusbenchsOrGoneIsLeftAlone() throws IOException {
        run("A", "--profile=pic-motor-bus", "--suite=acceptance").exits(0);
        Path board = folderOf("A");
        Path moved = Files.move(board, folder.resolve("moved"));
        assertThat(records("prune", "--older-than=0d").exits(0).out()).contains("0 attempts");
        Files.createSymbolicLink(board, moved);
        assertThat(records("prune", "--older-than=0d").exits(0).out()).contains("0 attempts");
        Files.delete(board);
        Files.delete(Files.move(moved, board).resolve(".busbench-files"));
        assertThat(records("prune", "--older-than=0d").exits(0).out()).contains("0 attempts");
        assertThat(board.resolve("report/index.html")).exists();
    }

    @Test
    void aDiskWithLittleRoomIsNamedAndWrongValuesAreRefused() {
        assertThat(run(
                                "A",
                                "--profile=pic-motor-bus",
                                "--suite=acceptance",
                                "--keep=failures",
                                "--disk-warning=999999TB")
                        .exits(0)
                        .err())
                .contains(
                        "nearly full",
                        "for the boards' folder, " + folder.resolve("boards"),
                        "for the database, " + folder.resolve("r.db"));
        assertThat(run("A", "--profile=pic-motor-bus", "--suite=acceptance", "--keep=failures", "--disk-warning=0")
                        .exits(0)
                        .err())
                .doesNotContain("nearly full");
        assertThat(run("A", "--keep=failure").exits(2).err()).contains("did you mean 'failures'");
        assertThat(run("A", "--disk-warning=5").exits(2).err()).contains("not a size");
        assertThat(Cli.run("run", "--keep=failures").exits(2).err()).contains("need --serial");
        assertThat(records("prune", "--older-than=3m").exits(2).err()).contains("not an age");
    }
}
