package dev.busbench.run.internal;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;

/** One value that a test measured, in the unit of its limits. */
public record Measurement(String name, double value, Limits limits, Verdict verdict) {

    /** The value beside its limits. */
    public String describe() {
        return "measurement " + name + " was " + limits.unit().format(value) + "; it must be " + limits;
    }
}
