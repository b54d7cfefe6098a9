package dev.busbench.run.internal;

import dev.busbench.timing.Limits;

/** Decides the limits of what a test measures. */
@FunctionalInterface
public interface LimitSource {
    /** Every test keeps its own. */
    LimitSource OWN = (name, own) -> Band.of(own);

    /** The limits to judge by, in the unit of the test's {@code own}. */
    Band limitsOf(String name, Limits own);
}
