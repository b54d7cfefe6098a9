package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each guide. {@code .ci/release} does the same from the real archive and from a fresh clone. */
class GuidesTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    static Path home;

    @TempDir
    Path folder;

    /** The jar is not built yet, so the one here only points to this test's class path. */
    @BeforeAll
    static void layOutAnArchive() throws IOException, InterruptedException {
        Path dist = ROOT.resolve("cli/src/dist");
        Programs.run("cp", "-r", dist.resolve("bin"), dist.resolve("lib"), home);
        Programs.run("cp", "-r", ROOT.resolve("docs"), ROOT.resolve("examples"), home);
        Programs.run("chmod", "+x", home.resolve("bin/busbench"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .filter(entry -> !entry.isEmpty() && !entry.endsWith("test-classes"))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(home.resolve("lib/busbench.jar")), manifest).close();
    }

    static List<Path> guides() throws IOException {
        return GuideReader.guides(ROOT);
    }

    @ParameterizedTest
    @MethodSource("guides")
    void worksWordForWord(Path guide) throws Exception {
        List<String> missing = GuideReader.missingPackages(guide);
        Programs.requireThat(missing.isEmpty(), "not installed: " + String.join(" ", missing));

        follow(Files.readString(guide));
    }

    @ParameterizedTest
    @MethodSource("guides")
    void itsFilesFitASchema(Path guide) throws IOException {
        Pattern.compile("```yaml\\n(version: .*?)```", Pattern.DOTALL)
                .matcher(Files.readString(guide))
                .results()
                .forEach(file -> assertThat(List.of("test", "bench", "profile"))
                        .as(file.group(1))
                        .anySatisfy(kind -> assertThat(Schemas.objections(kind + ".schema.json", file.group(1)))
                                .isEmpty()));
    }

    @Test
    void aGuideThatIsWrongFails() {
        Map.of(
                        "```sh\nfalse\n```", "exited with 1, not 0",
                        "```sh\ntrue  # exits 1\n```", "exited with 0, not 1",
                        "```sh\necho a b\n```\n```text\nb ... a\n```", "but the commands printed",
                        "```yaml\nversion: 1\n```", "no command, output or named file")
                .forEach((guide, complaint) ->
                        assertThatThrownBy(() -> follow(guide)).hasMessageContaining(complaint));
    }

    private void follow(String guide) throws Exception {
        try (GuideReader reader = new GuideReader(home, folder)) {
            reader.follow(guide);
        }
    }
}
