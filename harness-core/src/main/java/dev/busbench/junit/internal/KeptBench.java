package dev.busbench.junit.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The session that a class's last test left open for the next. */
final class KeptBench {
    private @Nullable BenchSession session;
    private @Nullable Object owner;

    /** Returns the open session if it is this owner's, a class or a test file. Any other is closed. */
    Optional<BenchSession> takeFor(Object next) {
        if (!next.equals(owner)) {
            close();
        }
        Optional<BenchSession> kept = Optional.ofNullable(session);
        session = null;
        owner = next;
        return kept;
    }

    void keep(BenchSession open) {
        session = open;
    }

    void close() {
        BenchSession open = session;
        session = null;
        if (open != null) {
            open.release();
        }
    }
}
