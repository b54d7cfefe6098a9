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
@Command(description = "Writes a Maven project with a profile, a bench file and a passing test. It overwrites nothing.")
public final class InitCommand implements Callable<Integer> {
    private static final List<String> FILES = List.of(
            "pom.xml",
            "README.md",
            ".gitignore",
            "bench.yaml",
            "thermometer.yaml",
            "src/test/java/bench/ThermometerTest.java");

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
        terminal.out().println();
        terminal.out().println("In that folder, 'mvn verify' runs the test. README.md says how to make it your own.");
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
        String template = "project/" + file.getFileName() + ".txt";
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
