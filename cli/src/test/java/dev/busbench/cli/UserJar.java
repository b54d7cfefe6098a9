package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles a user's classes, for {@code --tests}. */
final class UserJar {
    private UserJar() {}

    /** The blocks of one language on a page of the manual. */
    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Each source has one top-level class, and uses only the public API. */
    static Path compile(Path folder, List<String> sources) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", classes.toString()));
        for (String source : sources) {
            assertThat(source).doesNotContain(".internal");
            String name = Pattern.compile("class (\\w+)")
                    .matcher(source)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            arguments.add(
                    Files.writeString(folder.resolve(name + ".java"), source).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return classes;
    }

    static void provide(Path classes, Class<?> service, String... names) throws IOException {
        Files.write(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(service.getName()),
                List.of(names));
    }
}
