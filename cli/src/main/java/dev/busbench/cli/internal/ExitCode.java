package dev.busbench.cli.internal;

import dev.busbench.run.internal.Outcome;

/** The exit codes. */
final class ExitCode {
    static final int PASS = 0;
    static final int DEVICE_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int BENCH_ERROR = 3;
    static final int INCONCLUSIVE = 4;

    private ExitCode() {}

    static int of(Outcome outcome) {
        return switch (outcome) {
            case PASS -> PASS;
            case FAIL -> DEVICE_FAILED;
            case ERROR -> BENCH_ERROR;
            case INCONCLUSIVE, SKIPPED -> INCONCLUSIVE;
        };
    }
}
