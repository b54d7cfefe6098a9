package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;

/** Somebody stopped the run, so the test says nothing about the device. */
public final class AbortedException extends BenchException {
    private static final long serialVersionUID = 1L;

    AbortedException() {
        super("the run was stopped before it had finished");
    }
}
