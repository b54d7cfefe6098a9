package dev.busbench.reports.internal.baseline;

import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.trace.Nanos;

/**
 * The first release ran a simulated chip at one phase whatever the seed, and only the default seed still gives that phase.
 * At any other, a motor board's reaction times may differ from such a baseline by one turn of its polling loop.
 */
final class PhaseAllowance {
    /** Twenty instructions of the published PIC. */
    private static final long POLLING_LOOP = Nanos.micros(20);

    /** A record does not name its release, but this parameter came with the phase. */
    private static final String MARK = "framing-skew";

    private PhaseAllowance() {}

    /** In nanoseconds; 0 for any other pair of runs. */
    static long between(RunRecord baseline, RunRecord run) {
        boolean moved = !run.firmware().isEmpty() && run.seed() != RunOptions.DEFAULT_SEED;
        return moved && hasMark(run) && !hasMark(baseline) ? POLLING_LOOP : 0;
    }

    private static boolean hasMark(RunRecord record) {
        return record.parameters().values().stream().anyMatch(values -> values.containsKey(MARK));
    }
}
