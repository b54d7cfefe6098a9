package dev.busbench.record.internal;

import dev.busbench.verdict.internal.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a soak adds to its record.
 *
 * @param rounds how many were begun; only the last can be incomplete
 * @param failedRounds those in which a test failed, was inconclusive or met a bench error
 * @param failures the first few of each test
 */
public record SoakRecord(long rounds, long failedRounds, List<Failure> failures) {
    /** One test that did not pass in one round. A run with this seed replays the round. */
    public record Failure(
            long round,
            long seed,
            String test,
            String group,
            Outcome verdict,
            String message,
            @Nullable String trace) {}
}
