package dev.busbench.cli.serial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.Cli;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another process on the bench's port. */
@Timeout(300)
class SharedPortTest {
    /** Prints whether a port is exclusive: root can open it and ask with TIOCGEXCL, and any other user is refused. */
    private static final String IS_EXCLUSIVE = """
            import fcntl, os, sys
            try:
                print(any(fcntl.ioctl(os.open(sys.argv[1], os.O_RDWR | os.O_NOCTTY), 0x80045440, bytes(4))))
            except OSError as e:
                print(e.errno == 16)
            """;

    @TempDir
    Path folder;

    private Path near() {
        return folder.resolve("near");
    }

    private Cli run(String more) throws IOException {
        return Cli.run(PtyBoard.run(folder, "--bench", PtyBoard.bench(folder, "path: near", more)));
    }

    private String isExclusive() throws Exception {
        return Programs.run("python3", "-c", IS_EXCLUSIVE, near()).strip();
    }

    @Test
    void thePortIsExclusiveInATestButNotForTheResetCommandOrAfterTheRun() throws Exception {
        Programs.require("python3");
        AtomicReference<String> inTest = new AtomicReference<>();
        Files.writeString(folder.resolve("ask.py"), IS_EXCLUSIVE);
        try (PtyBoard board = new PtyBoard(folder, () -> {
            inTest.set(isExclusive());
            return PtyBoard.GOOD;
        })) {
            Path bench = PtyBoard.bench(
                    folder,
                    "path: near",
                    "reset: {command: [sh, -c, 'python3 ask.py near >seen; stty -F near 300 echo']}");
            Files.writeString(folder.resolve("board.yaml"), PtyBoard.PROFILE.replace("500ms", "30s"));

            Cli.run(PtyBoard.run(folder, "--bench", bench)).exits(0);

            assertThat(inTest).hasValue("True");
            assertThat(folder.resolve("seen")).hasContent("False");
            assertThat(isExclusive()).isEqualTo("False");
            assertThat(Programs.run("stty", "-F", board.cable.near())).contains("19200");
        }
    }

    @Test
    void aProcessThatHasThePortOpenIsNamed() throws Exception {
        try (PtyBoard board = new PtyBoard(folder, () -> PtyBoard.GOOD)) {
            Process holder = new ProcessBuilder("sleep", "300")
                    .redirectInput(board.cable.near().toFile())
                    .start();
            try {
                String named = "is open in process " + holder.pid() + " (sleep)";
                assertThat(run("").exits(3).out()).contains(named);
                assertThat(Cli.run("doctor", "--bench", folder.resolve("bench.yaml"))
                                .exits(3)
                                .out())
                        .contains(named);
            } finally {
                holder.destroyForcibly().onExit().join();
            }
            run("").exits(0);
        }
    }

    /** The descriptor is older than the run and is this process's own, so neither TIOCEXCL nor a search finds it. */
    @ParameterizedTest
    @CsvSource({"7", "9"})
    void bytesThatAnotherWriterSendsAreABenchErrorWhateverTheBoardAnswers(byte value) throws Exception {
        AtomicReference<OutputStream> intruder = new AtomicReference<>();
        try (PtyBoard board = new PtyBoard(folder, () -> {
                    // A write in the same instant as the harness's own is taken for that.
                    Thread.sleep(200);
                    intruder.get().write("AT\r".getBytes(UTF_8));
                    return new byte[] {0x55, value};
                });
                OutputStream out = Files.newOutputStream(board.cable.near())) {
            intruder.set(out);

            assertThat(run("").exits(3).out()).contains("another process wrote to the port usb");
        }
    }
}
