package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busbench.cli.internal.Main;
import dev.busbench.cli.internal.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this process. */
public record Cli(int exit, String out, String err) {

    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Fails, with all that was printed, unless the exit code is this. */
    public Cli exits(int expected) {
        assertThat(exit).as("exit code after:%n%s%n%s", out, err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }

    public JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
