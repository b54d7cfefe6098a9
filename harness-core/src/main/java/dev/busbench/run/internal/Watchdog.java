package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.input.InputException;
import dev.busbench.input.Values;
import dev.busbench.trace.Nanos;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Ends the running test when its time is up or the run is aborted. It interrupts the test's thread. If the test has not
 * ended a little later, it gives up on it, makes the hardware safe itself, and lets no more tests start.
 */
public final class Watchdog {
    private static final long GRACE = Nanos.seconds(5);

    private final BenchProvider benches;
    private final CompletableFuture<BenchException> gaveUp = new CompletableFuture<>();
    private long timeout;
    private @Nullable Watch current;
    private boolean aborted;
    private boolean stuck;

    Watchdog(BenchProvider benches) {
        this.benches = benches;
        this.timeout = benches.timeout().toNanos();
    }

    /** Reads a time limit as a user types it. */
    public static Duration parseTimeout(String text) {
        long nanos = Values.duration(text);
        if (nanos <= 0) {
            throw new InputException("a timeout must be longer than 0, such as 30s or 10min");
        }
        return Duration.ofNanos(nanos);
    }

    synchronized void limit(Duration perTest) {
        timeout = perTest.toNanos();
    }

    /** Starts to watch the test on this thread. */
    public synchronized Watch watch() {
        if (aborted) {
            throw new AbortedException();
        }
        Watch watch = new Watch();
        current = watch;
        watch.allow(timeout);
        return watch;
    }

    /** Stops the running test's clock until the result is run. An abort still ends the test. */
    public synchronized Runnable pause() {
        Watch watch = current;
        if (watch == null || watch.cause != null) {
            return () -> {};
        }
        watch.alarms.forEach(alarm -> alarm.complete(false));
        long left = watch.deadline - System.nanoTime();
        return () -> watch.allow(left);
    }

    synchronized void abort() {
        aborted = true;
        if (current != null) {
            current.stop(new AbortedException());
        }
    }

    synchronized boolean isAborted() {
        return aborted;
    }

    /** Whether no more tests may start. */
    public synchronized boolean isHalted() {
        return aborted || stuck;
    }

    /** Completes, with the test's result, once a test was given up on and the hardware is safe. */
    CompletableFuture<BenchException> gaveUp() {
        return gaveUp;
    }

    /** One test's time under watch. */
    public final class Watch {
        private final Thread thread = Thread.currentThread();
        private final List<CompletableFuture<Boolean>> alarms = new ArrayList<>();
        private @Nullable BenchException cause;

        private long deadline;

        private Watch() {}

        private void allow(long nanos) {
            synchronized (Watchdog.this) {
                String message = "the test did not end within " + Nanos.format((double) timeout)
                        + "; if it needs longer, raise 'timeout' in the bench file or give --timeout";
                deadline = System.nanoTime() + nanos;
                after(nanos, () -> stop(new BenchException(message)));
            }
        }

        /** Why the test was stopped, if it was. It clears the thread's interrupt, so that the teardown can wait. */
        public Optional<BenchException> acknowledge() {
            synchronized (Watchdog.this) {
                if (cause != null) {
                    Thread.interrupted();
                }
                return Optional.ofNullable(cause);
            }
        }

        /** The same, and the thread is left alone from now on. */
        public Optional<BenchException> end() {
            synchronized (Watchdog.this) {
                current = null;
                alarms.forEach(alarm -> alarm.complete(false));
                return acknowledge();
            }
        }

        private void stop(BenchException why) {
            synchronized (Watchdog.this) {
                if (equals(current) && cause == null) {
                    cause = why;
                    thread.interrupt();
                    after(GRACE, () -> giveUp(why));
                }
            }
        }

        private void giveUp(BenchException why) {
            synchronized (Watchdog.this) {
                if (!equals(current)) {
                    return;
                }
                stuck = true;
            }
            try {
                benches.makeSafe();
            } catch (RuntimeException e) {
                why.addSuppressed(e);
            } finally {
                gaveUp.complete(why);
            }
        }

        /** The action gets a thread of its own: the JDK's one timer thread serves every bench of this process. */
        @SuppressWarnings("FutureReturnValueIgnored")
        private void after(long nanos, Runnable action) {
            CompletableFuture<Boolean> alarm = new CompletableFuture<>();
            alarms.add(alarm);
            Executor own = task -> new Thread(task, "busbench watchdog").start();
            alarm.completeOnTimeout(true, nanos, TimeUnit.NANOSECONDS).thenAccept(rang -> {
                if (rang) {
                    own.execute(action);
                }
            });
        }
    }
}
