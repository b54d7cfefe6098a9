package dev.busbench.bench;

import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.apiguardian.api.API;

/** What befell the board in one test, as the bench and the console saw it. Any thread may report to it. */
@API(status = API.Status.INTERNAL)
public final class BoardWatch {
    /** A crash report has several lines, and its first says least. */
    private static final long REPORT_TIME = Nanos.millis(200);

    private static final int MOST_QUOTED = 12;
    private static final int LONGEST_LINE = 200;

    private final Set<String> limits = new LinkedHashSet<>();
    private final List<String> failure = new ArrayList<>();
    private volatile boolean hasFailed;
    private volatile OptionalInt exit = OptionalInt.empty();
    private volatile long runningSince;
    private volatile OptionalLong exitLatency = OptionalLong.empty();
    private boolean isQuoted;
    private boolean mayRestart;
    private volatile long resetUntil = Long.MIN_VALUE;
    private volatile Runnable onReset = () -> {};

    /** The firmware did something that fails any test. The first report stays. */
    public synchronized void crashed(long time, String what) {
        fail(time, "the firmware crashed: " + what);
    }

    /** The board started again, and not because the bench reset it. */
    public synchronized void restarted(long time, String evidence) {
        if (!mayRestart) {
            fail(time, "the board restarted unexpectedly: " + evidence);
        }
    }

    /** Fails the test at once, with a whole clause as the reason. */
    public synchronized void fail(long time, String clause) {
        if (!hasFailed) {
            failure.add("at " + Nanos.instant(time) + " " + clause);
            hasFailed = true;
        }
    }

    /** A console line that follows the failure. */
    public synchronized void quote(String line) {
        if (hasFailed && !isQuoted && failure.size() <= MOST_QUOTED) {
            failure.add("| " + shorten(line));
        }
    }

    /** As much of a console line as a message has room for. */
    public static String shorten(String line) {
        return line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line;
    }

    /** The bench can tell when the firmware ends, and may be this many nanoseconds late in doing so. */
    public void reportsExit(long latency) {
        exitLatency = OptionalLong.of(latency);
    }

    /** Empty if the bench cannot tell when the firmware ends. */
    public OptionalLong exitLatency() {
        return exitLatency;
    }

    /** The firmware has ended, and all that it printed has been handed to the console. */
    public void exited(int status) {
        exit = OptionalInt.of(status);
    }

    /** The bench cannot show something that the firmware or the test uses, so no failure is the firmware's. */
    public synchronized void limit(String what) {
        limits.add(what);
    }

    /** The bench has switched the board on or let it out of reset. What the lines did until now was not its work. */
    public void running(long time) {
        runningSince = time;
        resetUntil = resetUntil == Long.MAX_VALUE ? time : resetUntil;
        exit = OptionalInt.empty();
    }

    /** The bench begins a reset, which restarts the board at some moment before {@link #running}. */
    public void resetting() {
        resetUntil = Long.MAX_VALUE;
        onReset.run();
    }

    /** Sets what the console does then. */
    public void onReset(Runnable action) {
        onReset = action;
    }

    /** When the last such reset was over. Text that came until then may be from before it. */
    public long resetUntil() {
        return resetUntil;
    }

    public long runningSince() {
        return runningSince;
    }

    public synchronized void allowRestarts(boolean allowed) {
        mayRestart = allowed;
    }

    public boolean hasFailed() {
        return hasFailed;
    }

    public OptionalInt exitStatus() {
        return exit;
    }

    public synchronized List<String> limits() {
        return List.copyOf(limits);
    }

    /** The failure with the lines that followed it. It reads the same from now on. */
    public synchronized Optional<String> failure() {
        isQuoted = hasFailed;
        return hasFailed ? Optional.of(String.join("\n", failure)) : Optional.empty();
    }

    /** Lets the rest of a crash report come in, if one has begun. */
    public void awaitReport(Clock clock) {
        if (hasFailed && !isQuoted()) {
            clock.await(this::isFull, REPORT_TIME);
        }
    }

    /** Throws the failure, if there is one. */
    public void check(Clock clock) {
        if (hasFailed) {
            awaitReport(clock);
            throw new AssertionError(failure().orElseThrow());
        }
    }

    private synchronized boolean isQuoted() {
        return isQuoted;
    }

    private synchronized boolean isFull() {
        return failure.size() > MOST_QUOTED;
    }
}
