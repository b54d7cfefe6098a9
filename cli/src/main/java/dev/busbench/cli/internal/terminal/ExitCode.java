package dev.busbench.cli.internal.terminal;

import dev.busbench.verdict.internal.Outcome;

/** The exit codes. */
public final class ExitCode {
    public static final int PASS = 0;
    public static final int DEVICE_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int BENCH_ERROR = 3;
    static final int INCONCLUSIVE = 4;

    /** What a shell reports for Ctrl-C. After a signal the JVM itself exits with 128 plus the number of the signal. */
    static final int ABORTED = 130;

    private ExitCode() {}

    public static int of(Outcome outcome) {
        return switch (outcome) {
            case PASS -> PASS;
            case FAIL -> DEVICE_FAILED;
            case ABORTED -> ABORTED;
            case ERROR -> BENCH_ERROR;
            case INCONCLUSIVE, SKIPPED -> INCONCLUSIVE;
        };
    }
}
