package dev.busbench.cli.internal.run;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.Names;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.run.internal.Soak;
import dev.busbench.trace.Nanos;
import java.time.Duration;
import java.util.Locale;

/** A soak's status line, and a line for each failure that is kept. A log gets the status once a minute. */
final class SoakProgress implements BenchListener {
    private static final long LOG_PERIOD = Nanos.seconds(60);

    private final Terminal terminal;
    private final Soak soak;
    private int failuresShown;
    private long nextLog;

    SoakProgress(Terminal terminal, Soak soak) {
        this.terminal = terminal;
        this.soak = soak;
    }

    @Override
    public void testStarted(TestName test) {
        Duration time = Duration.ofNanos(soak.elapsed());
        String status = String.format(
                Locale.ROOT,
                "%d:%02d:%02d %s, %d failed",
                time.toHours(),
                time.toMinutesPart(),
                time.toSecondsPart(),
                soak.where(),
                soak.record().failedRounds());
        terminal.status(status + ": " + test.name());
        if (!terminal.isLive() && time.toNanos() >= nextLog) {
            nextLog = time.toNanos() + LOG_PERIOD;
            terminal.progress(status);
        }
    }

    @Override
    public void testFinished(TestRecord test) {
        int kept = soak.record().failures().size();
        if (kept > failuresShown) {
            failuresShown = kept;
            terminal.progress("  " + terminal.paint(test.verdict().toString(), 7) + " " + soak.where() + ": "
                    + Names.printable(test.name()));
        }
    }
}
