package dev.busbench.cli.internal.station;

import dev.busbench.bench.AfterCommand;
import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.fixtures.internal.command.Command;
import dev.busbench.fixtures.internal.command.Subprocess;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.station.internal.after.AfterAction;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Runs after commands as the bench's other commands are run. */
public final class AfterLauncher {
    private AfterLauncher() {}

    /** A bench's after command, if it has one; an {@link InputException} if that has an unknown placeholder. */
    public static Optional<AfterAction> of(BenchProvider benches) {
        try {
            return benches.after().map(command -> new AfterAction(command, AfterLauncher::launch));
        } catch (InputException e) {
            throw new InputException("the bench " + Names.quote(benches.name()) + ": " + e.getMessage(), e);
        }
    }

    private static void launch(AfterCommand after) {
        Command command = new Command(
                "after", after.words(), after.folder(), after.timeout().toNanos());
        // Java would put a question mark on the label. Which of the two encodings it uses depends on its version.
        String words = String.join(" ", after.words());
        if (!Stream.of(Charset.defaultCharset(), Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")))
                .allMatch(charset -> charset.newEncoder().canEncode(words))) {
            throw command.failure("has a character that this locale cannot pass on; set LC_ALL=C.UTF-8");
        }
        try (Subprocess child = command.stream()) {
            child.process().getOutputStream().close();
            // A program that prints much would otherwise wait for a reader.
            Thread reader = new Thread(
                    new FutureTask<>(
                            () -> child.process().getInputStream().transferTo(OutputStream.nullOutputStream())),
                    "after command's output");
            reader.setDaemon(true);
            reader.start();
            command.check(child, child.awaitEnd(command.timeout()));
        } catch (IOException e) {
            throw new BenchException("the after command cannot be run: " + e.getMessage(), e);
        }
    }
}
