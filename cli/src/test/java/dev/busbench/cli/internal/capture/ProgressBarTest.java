package dev.busbench.cli.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.trace.Nanos;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter err = new StringWriter();
    private final AtomicLong now = new AtomicLong();

    private ProgressBar bar(boolean live) {
        return new ProgressBar(
                new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(err, true), live),
                "big.vcd",
                now::get);
    }

    @Test
    void aTerminalGetsABarOnceAReadProvesLong() {
        ProgressBar bar = bar(true);
        bar.accept(0.1);
        assertThat(err.toString()).isEmpty();

        now.set(Nanos.seconds(2));
        bar.accept(0.5);
        bar.accept(1);
        assertThat(err.toString())
                .contains("[###############...............] 50% big.vcd")
                .endsWith("\r\u001b[K");
    }

    @Test
    void theBarShowsWhileResultsGoToAFile() {
        Terminal redirected = new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), false, true);
        ProgressBar bar = new ProgressBar(redirected, "big.vcd", now::get);
        now.set(Nanos.seconds(2));
        bar.accept(0.5);
        new WordPrinter(redirected, WordFormat.CSV).flush();
        assertThat(err.toString()).endsWith("] 50% big.vcd");
    }

    @Test
    void aLogGetsPlainLines() {
        ProgressBar bar = bar(false);
        now.set(Nanos.seconds(11));
        bar.accept(0.5);
        bar.accept(0.6);

        assertThat(err.toString().lines()).containsExactly("reading big.vcd: 50%");
    }
}
