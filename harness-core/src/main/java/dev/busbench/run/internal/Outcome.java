package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.junit.InconclusiveException;
import dev.busbench.timing.Verdict;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** How a test or a run ended, from the weakest statement to the one that outweighs all others. */
public enum Outcome {
    SKIPPED,
    PASS,
    INCONCLUSIVE,
    FAIL,
    /** The bench broke. It outweighs a failure, which the broken bench may have caused. */
    ERROR,
    /** The run was stopped, by a signal or an operator. */
    ABORTED;

    /** Whether the test was cut short, so that its trace says nothing about the device. */
    public boolean isCutShort() {
        return this == ERROR || this == ABORTED;
    }

    /** The outcome of a test that ended with this. Only a failed assertion speaks against the device. */
    public static Outcome of(@Nullable Throwable thrown) {
        if (thrown == null) {
            return PASS;
        }
        Throwable cause = unwrap(thrown);
        if (cause instanceof AbortedException
                || Arrays.stream(thrown.getSuppressed()).anyMatch(AbortedException.class::isInstance)) {
            return ABORTED;
        }
        if (Arrays.stream(thrown.getSuppressed()).anyMatch(BenchException.class::isInstance)) {
            return ERROR;
        }
        if (cause instanceof TestAbortedException) {
            return SKIPPED;
        }
        return cause instanceof AssertionError ? FAIL : cause instanceof InconclusiveException ? INCONCLUSIVE : ERROR;
    }

    /** The outcome that a verdict stands for. */
    public static Outcome of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case INCONCLUSIVE, NOT_OBSERVED -> INCONCLUSIVE;
        };
    }

    /** What to tell the user about a test that ended with this; empty for a pass. */
    public static String message(@Nullable Throwable thrown) {
        if (thrown == null) {
            return "";
        }
        Throwable cause = Arrays.stream(thrown.getSuppressed())
                .filter(BenchException.class::isInstance)
                .findFirst()
                .orElse(unwrap(thrown));
        boolean forUsers = of(cause) != ERROR || cause instanceof BenchException || cause instanceof InputException;
        String message = forUsers && cause.getMessage() != null ? cause.getMessage() : cause.toString();
        return message.strip().replaceFirst("^Assumption failed: ", "");
    }

    private static Throwable unwrap(Throwable thrown) {
        boolean wrapped = thrown instanceof org.junit.jupiter.api.extension.ParameterResolutionException;
        return wrapped && thrown.getCause() != null ? thrown.getCause() : thrown;
    }

    /** The outcome of two tests together. */
    public Outcome and(Outcome other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
