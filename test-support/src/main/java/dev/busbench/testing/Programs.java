package dev.busbench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Other programs that tests use. */
public final class Programs {
    private static final long TIMEOUT_SECONDS = 120;

    private Programs() {}

    /** The program's path. Without it the test is skipped, or with {@code CI=true} fails. */
    public static Path require(String name) {
        Optional<Path> found = Stream.of(
                        (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        requireThat(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    /** As {@link #require}, for anything else that a machine may lack. */
    public static void requireThat(boolean present, String lack) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(lack);
        }
        assumeTrue(present, lack);
    }

    /** Runs a required program to its end, and returns all that it printed. Fails unless it exits with 0. */
    public static String run(String name, Object... arguments) throws IOException, InterruptedException {
        List<String> command = Stream.concat(Stream.of(require(name)), Arrays.stream(arguments))
                .map(String::valueOf)
                .toList();
        Path log = Files.createTempFile("busbench-test", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            boolean ended = process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
            String output = new String(Files.readAllBytes(log), UTF_8);
            if (!ended || process.exitValue() != 0) {
                throw new AssertionError(
                        command + (ended ? " exited with " + process.exitValue() : " hung") + ":\n" + output);
            }
            return output;
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }
}
