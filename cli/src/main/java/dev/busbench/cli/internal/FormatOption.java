package dev.busbench.cli.internal;

import dev.busbench.input.Names;
import java.util.List;
import picocli.CommandLine.Option;

/** The choice between text for people and JSON for programs. */
final class FormatOption {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private String format = "text";

    boolean wantsJson() {
        return Names.<String>find("--format", format, List.of("text", "json"), name -> name)
                .equals("json");
    }
}
