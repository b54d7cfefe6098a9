package dev.busbench.record.internal;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Verdict;

/** One value that a test measured, in the unit of its limits. It is marginal if it passed inside the guard band. */
public record Measurement(String name, double value, Limits limits, Verdict verdict, boolean marginal) {

    /** The value beside its limits. */
    public String describe() {
        String seen = Double.isNaN(value)
                ? " could not be measured"
                : " was " + limits.unit().format(value);
        return "measurement " + name + seen + "; it must be " + limits;
    }
}
