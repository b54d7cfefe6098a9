package dev.busbench.console.internal;

import dev.busbench.bench.BoardWatch;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Timer;
import dev.busbench.input.Names;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Nanos;
import java.util.List;
import java.util.function.Consumer;

/** Cuts a console's text into lines, for the log and for those who look at every line. */
final class ConsoleLines {
    /** This much silence ends a burst of text. */
    static final long PAUSE = Nanos.millis(20);

    /** A longer line is logged and watched in pieces. */
    private static final int LONGEST_LINE = 1 << 16;

    /** After this much silence, a line that has not ended is searched for a crash report. */
    private static final long STANDSTILL = Nanos.seconds(1);

    private final Clock clock;
    private final BoardWatch watch;
    private final LineWatch signs;
    private final UnreadText unread;
    private final ConsoleLog log = new ConsoleLog();
    private final StringBuilder line = new StringBuilder();
    private Consumer<String> listener = text -> {};
    private Timer standstill = Timer.NONE;
    private String latest = "";
    private long lineStart;
    private long arrivedAt;

    /** Where in the open line the last burst of text began. */
    private int resumedAt;

    private boolean isBack = true;

    ConsoleLines(Clock clock, BoardWatch watch, LineWatch signs, UnreadText unread) {
        this.clock = clock;
        this.watch = watch;
        this.signs = signs;
        this.unread = unread;
    }

    void add(StringBuilder text, long time) {
        resumedAt = time - arrivedAt >= PAUSE ? line.length() : resumedAt;
        arrivedAt = Math.max(arrivedAt, time);
        isBack = isBack || (time > watch.resetUntil() && !text.isEmpty());
        for (int from = 0; from < text.length(); ) {
            int end = text.indexOf("\n", from);
            int next = end < 0 ? text.length() : end + 1;
            lineStart = line.isEmpty() ? arrivedAt : lineStart;
            line.append(text, from, end < 0 ? next : end);
            unread.append(text, from, next);
            if (end >= 0 || line.length() > LONGEST_LINE) {
                endLine();
            }
            from = next;
        }
        if (!line.isEmpty() && standstill.equals(Timer.NONE)) {
            standstill = clock.after(STANDSTILL, this::stood);
        }
    }

    private void stood() {
        standstill = Timer.NONE;
        if (clock.now() - arrivedAt < STANDSTILL && !line.isEmpty()) {
            standstill = clock.at(arrivedAt + STANDSTILL, this::stood);
        } else {
            watchOpenLine();
        }
    }

    /** A board that crashes often stops before its line end. */
    void watchOpenLine() {
        if (!line.isEmpty()) {
            signs.unfinished(lineStart, line.toString());
        }
    }

    void endLine() {
        if (line.isEmpty()) {
            return;
        }
        latest = line.toString();
        line.setLength(0);
        if (!isBack && signs.isBanner(latest, resumedAt)) {
            isBack = true;
            if (CrashSigns.banner(latest).isPresent()) {
                // A ROM or a kernel prints that first, so all before it is from before the reset.
                unread.keepLast(latest.length() + 1);
            }
        }
        boolean hadFailed = watch.hasFailed();
        signs.line(lineStart, latest, resumedAt);
        resumedAt = 0;
        listener.accept(latest);
        log.add(new ConsoleLog.Entry(lineStart, arrivedAt, latest, false, watch.hasFailed() && !hadFailed));
    }

    void typed(long time, String text) {
        log.add(new ConsoleLog.Entry(time, time, Names.printable(text), true, false));
    }

    void onLine(Consumer<String> next) {
        listener = next;
    }

    /** A reset has begun whose moment is not known. */
    void resetting() {
        isBack = false;
    }

    /** Whether the board is known to have run since the last reset. */
    boolean isBack() {
        return isBack;
    }

    long arrivedAt() {
        return arrivedAt;
    }

    /** The line that has begun and not ended. */
    String open() {
        return line.toString();
    }

    boolean isOpen() {
        return !line.isEmpty();
    }

    /** The last line that has ended. */
    String latest() {
        return latest;
    }

    String transcript() {
        return log.transcript() + line;
    }

    List<Annotation> labels() {
        List<Annotation> labels = log.labels();
        if (!line.isEmpty()) {
            labels.add(new Annotation("console", lineStart, arrivedAt, BoardWatch.shorten(line.toString()), false));
        }
        return labels;
    }
}
