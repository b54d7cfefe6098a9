package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.decode.Word;
import java.util.function.Consumer;

/** Prints words in large blocks. Nothing is printed before the first block is full, or {@link #finish}. */
final class WordPrinter implements Consumer<Word> {
    private static final int BLOCK = 32_768;

    private final Terminal terminal;
    private final WordFormat format;
    private final StringBuilder block = new StringBuilder(BLOCK + 256);
    private boolean isEmpty = true;

    /** The output takes no more, so decoding stops. */
    static final class OutputClosed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    WordPrinter(Terminal terminal, WordFormat format) {
        this.terminal = terminal;
        this.format = format;
        block.append(format.header);
    }

    @Override
    public void accept(Word word) {
        if (!isEmpty) {
            block.append(format.separator);
        }
        isEmpty = false;
        format.append(block, word);
        if (block.length() >= BLOCK) {
            flush();
        }
    }

    boolean isEmpty() {
        return isEmpty;
    }

    void finish() {
        terminal.status("");
        block.append(format.footer);
        flush();
    }

    void flush() {
        // Words that go to a file leave the progress bar alone.
        if (terminal.isLive()) {
            terminal.status("");
        }
        terminal.out().append(block);
        block.setLength(0);
        if (terminal.out().checkError()) {
            throw new OutputClosed();
        }
    }
}
