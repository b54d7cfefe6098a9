package dev.busbench.cli.internal.terminal;

import dev.busbench.bench.BenchException;
import dev.busbench.input.Names;
import dev.busbench.run.internal.Asker;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Asks the person at a terminal. */
public final class Keyboard implements Asker {
    private final Terminal terminal;
    private final BufferedReader in;

    public Keyboard(Terminal terminal, InputStream in) {
        this.terminal = terminal;
        this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    @Override
    public String ask(Question question) throws InterruptedException {
        if (!terminal.isLive()) {
            return NOBODY.ask(question);
        }
        dropTypeAhead();
        while (true) {
            Optional<String> typed = prompt(question.text() + (question.yesOrNo() ? " [y/n]" : ""));
            if (typed.isEmpty()) {
                return NOBODY.ask(question);
            }
            if (!question.yesOrNo()) {
                return typed.get();
            }
            if (typed.get().matches("(?i)y|yes|n|no")) {
                return typed.get().matches("(?i)y.*") ? YES : NO;
            }
        }
    }

    /** The next line; empty at the end of the input. It is read on another thread, because a read cannot be interrupted. */
    public Optional<String> prompt(String text) throws InterruptedException {
        terminal.status("");
        terminal.err().print(Names.printable(text) + " ");
        terminal.flush();
        FutureTask<Optional<String>> line = new FutureTask<>(() -> Optional.ofNullable(in.readLine()));
        Thread reader = new Thread(line, "busbench keyboard");
        reader.setDaemon(true);
        reader.start();
        try {
            return line.get().map(String::strip);
        } catch (ExecutionException e) {
            throw new BenchException("cannot read the keyboard", e);
        }
    }

    /** What was typed before a question was shown is no answer to it. */
    private void dropTypeAhead() {
        try {
            boolean more = true;
            while (more && in.ready()) {
                more = in.read() >= 0;
            }
        } catch (IOException e) {
            throw new BenchException("cannot read the keyboard", e);
        }
    }
}
