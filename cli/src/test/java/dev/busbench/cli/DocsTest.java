package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
    private static final Path ROOT = Path.of("..");

    @Test
    void eachProfilesPageHasItsRulesParametersAndFaults() {
        for (Profile profile : Profiles.known()) {
            List<String> rows = new ArrayList<>();
            profile.rules().forEach(rule -> rows.add("`" + rule.id() + "` | " + rule.side()));
            profile.faults().forEach(fault -> rows.add("`" + fault.name() + "` | " + fault.side()));
            profile.parameters()
                    .forEach(setting -> rows.add("`%s` | `%s` | %s |"
                            .formatted(setting.name(), setting.defaultValue(), setting.isAssumed() ? "yes" : "")));

            assertThat(ROOT.resolve("docs/profiles/" + profile.name() + ".md"))
                    .content(UTF_8)
                    .contains(rows);
        }
    }

    @Test
    void everyRelativeLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("a link in %s", page)
                                .exists());
            }
        }
    }
}
