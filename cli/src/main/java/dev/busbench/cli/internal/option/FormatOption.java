package dev.busbench.cli.internal.option;

import dev.busbench.input.Names;
import java.util.List;
import picocli.CommandLine.Option;

/** The choice between text for people and JSON for programs. */
public final class FormatOption {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private String format = "text";

    public boolean wantsJson() {
        return Names.<String>find("--format", format, List.of("text", "json"), name -> name)
                .equals("json");
    }
}
