package dev.busbench.cli.internal.setup;

import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code busbench init}. */
@Command(description = "Writes a board test with example firmware, and Maven projects for Java. It overwrites nothing.")
public final class InitCommand implements Callable<Integer> {
    private static final List<String> FILES = List.of(
            "README.md",
            "smoke.yaml",
            "console-bench.yaml",
            "firmware/demo.c",
            "firmware/demo.hex",
            "schemas/test.schema.json",
            "schemas/bench.schema.json",
            // A project of its own, as no bench suits both it and the thermometer's test.
            "java/pom.xml",
            "java/src/test/java/bench/SmokeTest.java",
            ".gitignore",
            "pom.xml",
            "bench.yaml",
            "thermometer.yaml",
            "src/test/java/bench/ThermometerTest.java");

    private static final String NEXT = """

            In that folder, smoke.yaml is a test of a board. Run it with no hardware, on a simulated Uno:
              sudo apt install gcc libc6-dev libsimavr-dev libelf-dev
              busbench run smoke.yaml --board arduino-uno --firmware firmware/demo.hex
            or change its steps to what your own board prints, and run it there:
              busbench run smoke.yaml --port /dev/ttyACM0
            README.md has the same test in Java. 'mvn verify' runs a test of a binary protocol.
            """;

    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The project's folder; it is made if need be.")
    private Path folder;

    public InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<String> taken = FILES.stream()
                .flatMap(file -> obstacle(folder.resolve(file)).stream())
                .map(Path::toString)
                .distinct()
                .toList();
        if (!taken.isEmpty()) {
            throw new InputException("nothing was written, because of what is already there: " + Names.list(taken));
        }
        FILES.forEach(this::write);
        NEXT.lines().forEach(terminal.out()::println);
        return ExitCode.PASS;
    }

    /** The file itself, or a file where one of its folders should be. */
    private static Optional<Path> obstacle(Path file) {
        return Stream.iterate(file, Objects::nonNull, Path::getParent)
                .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                        && (path.equals(file) || !Files.isDirectory(path)))
                .findFirst();
    }

    private void write(String name) {
        Path file = folder.resolve(name);
        // The suffix keeps build tools from taking a template for a file of this project.
        String template = name.startsWith("schemas/") ? name : "project/" + file.getFileName() + ".txt";
        try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream(template), template)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("@ARTIFACT@", artifactId());
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        terminal.out().println("wrote " + file);
    }

    private String artifactId() {
        String id = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "bench-tests" : id;
    }
}
