package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.Names;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Shows how far a long read has come: as a bar on a terminal, and as a line now and then in a log. */
final class ProgressBar implements DoubleConsumer {
    private static final int WIDTH = 30;
    private static final long QUIET_START = 1_000_000_000L;
    private static final long REDRAW = 100_000_000L;
    private static final long LOG_LINE = 10_000_000_000L;

    private final Terminal terminal;
    private final String label;
    private final LongSupplier clock;
    private long due;
    private boolean shown;

    ProgressBar(Terminal terminal, String label, LongSupplier clock) {
        this.terminal = terminal;
        this.label = label;
        this.clock = clock;
        this.due = clock.getAsLong() + (terminal.hasStatusLine() ? QUIET_START : LOG_LINE);
    }

    @Override
    public synchronized void accept(double share) {
        long now = clock.getAsLong();
        if (share >= 1) {
            clear();
        } else if (now - due >= 0) {
            due = now + (terminal.hasStatusLine() ? REDRAW : LOG_LINE);
            int filled = (int) (share * WIDTH);
            String percent = (int) (share * 100) + "%";
            shown = terminal.hasStatusLine();
            if (shown) {
                terminal.status("[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + percent + " " + label);
            } else {
                terminal.progress("reading " + Names.printable(label) + ": " + percent);
            }
        }
    }

    private void clear() {
        if (shown) {
            shown = false;
            terminal.status("");
        }
    }
}
