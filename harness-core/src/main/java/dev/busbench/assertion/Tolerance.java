package dev.busbench.assertion;

import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;

/** How far a value may be from its nominal; see {@link Limits#around}. */
public record Tolerance(Quantity amount) {}
