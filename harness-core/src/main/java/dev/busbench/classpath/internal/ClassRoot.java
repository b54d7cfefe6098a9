package dev.busbench.classpath.internal;

import dev.busbench.input.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A jar or a folder on the class path, from a user's build. */
record ClassRoot(Path path) {
    private static final String SUFFIX = ".class";

    /** What a path stands for: itself, or the output of the Maven project that it is, or is a part of. */
    static List<ClassRoot> of(Path typed) {
        if (!Files.exists(typed)) {
            throw new InputException(typed + ": no such file or folder");
        }
        Path path = typed.toAbsolutePath().normalize();
        if (Files.isRegularFile(path.resolve("pom.xml"))) {
            return ofBuild(typed, path.resolve("target"));
        }
        if (Files.isDirectory(path.resolve("test-classes"))) {
            return ofBuild(typed, path);
        }
        return path.endsWith("test-classes")
                ? ofBuild(typed, path.resolve("..").normalize())
                : List.of(new ClassRoot(path));
    }

    private static List<ClassRoot> ofBuild(Path typed, Path target) {
        List<ClassRoot> roots = Stream.of("test-classes", "classes")
                .map(target::resolve)
                .filter(Files::isDirectory)
                .map(ClassRoot::new)
                .toList();
        if (roots.isEmpty()) {
            throw new InputException(typed + " is not built; run 'mvn test-compile' there, or name one of its modules");
        }
        return roots;
    }

    URL url() {
        try {
            return path.toUri().toURL();
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** The binary names of its classes. */
    List<String> classNames() {
        return files().stream()
                .filter(file -> file.endsWith(SUFFIX) && !file.contains("-"))
                .map(file -> file.substring(0, file.length() - SUFFIX.length()).replaceAll("[/\\\\]", "."))
                .sorted()
                .toList();
    }

    boolean provides(Class<?> service) {
        return files().stream()
                .anyMatch(file -> file.replace('\\', '/').equals("META-INF/services/" + service.getName()));
    }

    private List<String> files() {
        if (Files.isDirectory(path)) {
            return walk(path).stream()
                    .map(file -> path.relativize(file).toString())
                    .toList();
        }
        try (ZipFile jar = new ZipFile(path.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        } catch (IOException e) {
            throw new InputException(
                    path + " is not a jar; --tests takes a jar, a folder of classes or a Maven project", e);
        }
    }

    /** The file of this relative name in the folder of its Maven project, where Maven would look, or in the root itself. */
    Optional<Path> file(String name) {
        Path project = path.resolve("../..").normalize();
        return (Files.isRegularFile(project.resolve("pom.xml")) ? Stream.of(project, path) : Stream.of(path))
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** A source that was edited after Maven compiled it into this folder. */
    Optional<Path> newerSource() {
        Path sources = path.resolve(path.endsWith("classes") ? "../../src/main/java" : "../../src/test/java")
                .normalize();
        if (!Files.isDirectory(path) || !Files.isDirectory(sources)) {
            return Optional.empty();
        }
        long built = walk(path).stream()
                .filter(file -> file.toString().endsWith(SUFFIX))
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
        return walk(sources).stream()
                .filter(file -> file.toFile().lastModified() > built)
                .findFirst();
    }

    private static List<Path> walk(Path folder) {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw InputException.of(folder, e);
        } catch (UncheckedIOException e) {
            throw new InputException(folder + ": " + e.getMessage(), e);
        }
    }
}
