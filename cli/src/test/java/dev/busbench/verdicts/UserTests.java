package dev.busbench.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles a user's tests, for {@code --tests}. */
final class UserTests {
    private static final String IMPORTS = """
            package own;
            import static dev.busbench.assertion.BenchAssertions.assertThat;
            import dev.busbench.bench.*;
            import dev.busbench.junit.*;
            import dev.busbench.profiles.motor.*;
            import dev.busbench.timing.*;
            import org.junit.jupiter.api.*;
            """;

    private UserTests() {}

    static Path compile(Path folder, String code) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Path source = Files.writeString(folder.resolve("Own.java"), IMPORTS + code);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
                .isZero();
        return classes;
    }
}
