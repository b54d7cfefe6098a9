package dev.busbench.run.internal;

import dev.busbench.bench.BenchProvider;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C and SIGTERM abort a run, and the JVM stays until the guard is closed. */
public final class SignalGuard implements AutoCloseable {
    /** Enough for a teardown and a report on a slow machine. */
    private static final long PATIENCE_SECONDS = 120;

    private final CompletableFuture<Boolean> over = new CompletableFuture<>();
    private final Thread hook;

    SignalGuard(Watchdog watchdog, BenchProvider benches) {
        hook = new Thread(
                () -> {
                    watchdog.abort();
                    if (!over.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join()) {
                        benches.makeSafe();
                    }
                },
                "busbench shutdown");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        over.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been told that it may end.
        }
    }
}
