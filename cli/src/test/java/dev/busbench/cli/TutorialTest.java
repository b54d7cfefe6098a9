package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what docs/tutorial.md says. Each command must exit as its comment says, and print the text shown under it. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("```(\\w+)\\R(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @Test
    void passesAGoodCaptureAndCatchesABadOne() throws IOException {
        List<Integer> verdicts = new ArrayList<>();
        String printed = "";
        Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/tutorial.md")));
        while (block.find()) {
            String body = block.group(2);
            if (block.group(1).equals("yaml")) {
                assertThat(body.lines().count()).isLessThan(40);
                assertThat(Schemas.objections("profile.schema.json", body)).isEmpty();
                Files.writeString(folder.resolve("tank.yaml"), body);
            } else if (block.group(1).equals("text")) {
                assertThat(printed).containsIgnoringWhitespaces(body);
            } else {
                for (String command : body.lines().toList()) {
                    Cli run = run(command);
                    printed = run.out();
                    if (command.startsWith("./busbench check")) {
                        verdicts.add(run.exit());
                    }
                }
            }
        }

        assertThat(verdicts).containsExactly(0, 1);
        assertThat(folder.resolve("runs/tank-bad/report/index.html")).exists();
    }

    private Cli run(String command) {
        String[] parts = command.split("\\s+# exits ", -1);
        return Cli.run(Stream.of(parts[0].split(" +")).skip(1).map(this::placed).toArray())
                .exits(parts.length > 1 ? Integer.parseInt(parts[1]) : 0);
    }

    private Object placed(String argument) {
        if (argument.startsWith("examples/")) {
            return Path.of("..", argument);
        }
        return argument.equals("tank.yaml") || argument.startsWith("runs/") ? folder.resolve(argument) : argument;
    }
}
