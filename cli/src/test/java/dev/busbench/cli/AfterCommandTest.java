package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busbench.cli.serial.PtyBoard;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bench file's after command, on {@code run --serial} and {@code records after}. */
class AfterCommandTest {
    @TempDir
    Path folder;

    private PtyBoard board;
    private volatile byte[] reply = PtyBoard.GOOD;

    @BeforeEach
    void plugIn() throws Exception {
        board = new PtyBoard(folder, () -> reply);
        printer(folder);
    }

    @AfterEach
    void unplug() throws IOException {
        board.close();
    }

    /** Writes {@code ./print}, which adds a line to {@code labels} for each argument, unless there is a file {@code jam}. */
    static void printer(Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("print"), """
            #!/bin/sh
            if [ -e jam ]; then echo '<b>paper jam' >&2; exit 4; fi
            printf '%s\\n' "$@" >> labels
            """);
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    private Cli run(String after, String serial, Object... more) throws IOException {
        Path bench = PtyBoard.bench(folder, "path: " + board.cable.near(), "after: " + after);
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--suite=acceptance",
                                "--bench",
                                bench,
                                "--serial",
                                serial,
                                "--operator=Ann Lee",
                                "--db",
                                folder.resolve("r.db"),
                                "--out",
                                folder.resolve("out")),
                        Stream.of(more))
                .toArray());
    }

    private Cli retry(String serial) {
        return Cli.run(
                "records", "after", serial, "--bench", folder.resolve("bench.yaml"), "--db", folder.resolve("r.db"));
    }

    private List<String> labels() throws IOException {
        return Files.readAllLines(folder.resolve("labels"));
    }

    @Test
    void valuesStaySingleArgumentsAndTheRecordIsWhole() throws IOException {
        String serial = "A 1; $(touch x) {verdict} \\$1";

        run(
                        "{command: [./print, '{serial}', '{\"v\":\"{verdict}\"}', '{operator}', '{{serial}}', '{record}']}",
                        serial,
                        "--keep=failures")
                .exits(0);

        assertThat(labels()).hasSize(5).startsWith(serial, "{\"v\":\"pass\"}", "Ann Lee", "{serial}");
        JsonNode stored = Cli.run("records", "show", serial, "--format=json", "--db", folder.resolve("r.db"))
                .json()
                .at("/records/0");
        assertThat(new ObjectMapper().readTree(new File(labels().get(4)))).isEqualTo(stored);
        assertThat(stored.path("operator").asText()).isEqualTo("Ann Lee");
    }

    @Test
    void aBadBoardReachesOnlyACommandThatIsToldTheVerdict() throws IOException {
        run("{command: [./print, '{serial}']}", "A").exits(0);
        byte[] good = reply;
        reply = new byte[] {0x55, 8};
        run("{command: [./print, '{serial}']}", "A").exits(1);
        assertThat(retry("A").exits(2).err()).contains("last verdict of 'A' is fail");
        reply = good;
        run("{command: ['true']}", "A", "--station=other").exits(0);
        assertThat(retry("A").exits(2).err()).contains("last verdict of 'A' is fail");
        reply = new byte[] {0x55, 8};
        run("{command: [./print, '{verdict}', 'mac={fact.MAC}']}", "B").exits(1);

        assertThat(labels()).containsExactly("A", "fail", "mac=");
    }

    @Test
    void aFailureIsShownChangesNoVerdictAndCanBeRetried() throws IOException {
        Path jam = Files.createFile(folder.resolve("jam"));

        Cli tested =
                run("{command: [./print, '{serial}']}", "A", "--keep=failures").exits(0);

        assertThat(tested.out()).contains("PASS");
        assertThat(tested.err()).contains("exit code 4", "paper jam", "records after");
        assertThat(retry("A").exits(3).err()).contains("paper jam");
        Files.delete(jam);
        retry("A").exits(0);
        assertThat(labels()).containsExactly("A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {command: [sleep, '600'], timeout: 100ms}              | did not end within
        {command: [./absent]}                                  | cannot be found
        {command: [./print, '{fact.MAC}']}                     | no test stored the fact 'MAC'
        {command: [sh, -c, 'cat; seq 100000; exit 5']}         | exit code 5
        """)
    void noTroubleOfTheCommandChangesTheExitCode(String after, String message) throws IOException {
        assertThat(run(after, "A", "--keep=failures").exits(0).err()).contains(message);
        assertThat(folder.resolve("labels")).doesNotExist();
    }

    @Test
    void aWrongPlaceholderIsRefusedBeforeAnyBoard() throws IOException {
        assertThat(run("{command: ['./{serial}']}", "A").exits(2).err()).contains("program cannot have a placeholder");
        assertThat(run("{command: [./print, '{seriel}']}", "A").exits(2).err())
                .contains("{seriel}", "did you mean {serial}");
        assertThat(Cli.run(
                                "station",
                                "--listen=127.0.0.1:0",
                                "--bench",
                                folder.resolve("bench.yaml"),
                                "--db",
                                folder.resolve("r.db"))
                        .exits(2)
                        .err())
                .contains("{seriel}");
        assertThat(folder.resolve("r.db")).doesNotExist();
    }

    @Test
    void itDoesNotRunForARecordThatCouldNotBeStored() throws IOException, SQLException {
        run("{command: [./print, '{serial}', '{verdict}']}", "A", "--keep=failures")
                .exits(0);
        try (Connection sql = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("r.db"));
                Statement statement = sql.createStatement()) {
            statement.execute(
                    "CREATE TRIGGER no_room BEFORE UPDATE ON documents BEGIN SELECT RAISE(ABORT, 'no room'); END");
        }

        Cli refused = run("{command: [./print, '{serial}', '{verdict}']}", "B", "--keep=failures")
                .exits(3);

        assertThat(labels()).containsExactly("A", "pass");
        Path kept =
                Path.of(refused.out().replaceAll("(?s).*report: ", "").strip()).getParent();
        assertThat(kept.resolveSibling("traces")).isDirectoryContaining("glob:**.vcd");
    }
}
