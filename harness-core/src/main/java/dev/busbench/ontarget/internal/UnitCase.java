package dev.busbench.ontarget.internal;

import dev.busbench.verdict.internal.Outcome;

/** One case of a framework's run: passed, failed or skipped. */
public record UnitCase(String name, Outcome outcome, String message) {}
