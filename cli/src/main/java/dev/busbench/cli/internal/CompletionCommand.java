package dev.busbench.cli.internal;

import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Terminal;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code busbench completion}. */
@Command(description = "Prints a completion script for bash and zsh. Load it with 'source <(busbench completion)'.")
final class CompletionCommand implements Callable<Integer> {
    private final Terminal terminal;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.out().print(AutoComplete.bash("busbench", Main.commandLine(terminal)));
        return ExitCode.PASS;
    }
}
