package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.internal.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The command line in a process of its own, for tests of signals, locks and ports. Closing it kills it. */
public record Child(Process process, Path outFile, Path errFile) implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 180;

    /** Starts {@code busbench} with these arguments. What it prints goes to new files in {@code folder}. */
    public static Child start(Path folder, Object... args) throws IOException {
        return start(folder, Map.of(), args);
    }

    /** The same, with these variables added to its environment. */
    public static Child start(Path folder, Map<String, String> environment, Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        List.of(args).forEach(arg -> command.add(arg.toString()));
        Path out = Files.createTempFile(folder, "child", ".out");
        Path err = Files.createTempFile(folder, "child", ".err");
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        return new Child(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    /** Its standard output so far. */
    public String out() throws IOException {
        return Files.readString(outFile);
    }

    /** Its standard error so far. */
    public String err() throws IOException {
        return Files.readString(errFile);
    }

    /** Waits until it has printed a text on standard error. */
    public Child awaitErr(String text) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!err().contains(text) && process.isAlive() && System.nanoTime() < deadline) {
            Thread.sleep(20);
        }
        assertThat(err()).contains(text);
        return this;
    }

    /** Waits for it to end. */
    public int exitCode() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("the process ended")
                .isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
