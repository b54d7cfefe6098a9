package dev.busbench.bench;

import dev.busbench.rule.Violation;
import dev.busbench.timing.Distribution;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How well the harness itself did during one test. A device is never blamed for the harness's shortcomings.
 *
 * @param timings its own jitter, for the test's timing table
 * @param lateness when it was later than the bench allows; a test that would fail is then inconclusive
 * @param loss when it lost edges; the test is then inconclusive
 */
public record SelfCheck(List<Distribution> timings, Optional<Violation> lateness, Optional<Violation> loss) {
    /** Nothing to report. */
    public static final SelfCheck CLEAN = new SelfCheck(List.of(), Optional.empty(), Optional.empty());

    /** The reason to doubt a failure, if there is one. */
    public Optional<Violation> lapse() {
        return loss.or(() -> lateness);
    }

    /** This and another part of the bench together. */
    public SelfCheck and(SelfCheck other) {
        return new SelfCheck(
                Stream.concat(timings.stream(), other.timings.stream()).toList(),
                lateness.or(other::lateness),
                loss.or(other::loss));
    }
}
