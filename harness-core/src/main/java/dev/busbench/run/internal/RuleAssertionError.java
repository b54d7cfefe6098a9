package dev.busbench.run.internal;

import dev.busbench.verdict.internal.Fact;
import java.util.List;

/** An assertion about rules has failed. It names them, so that a rule which the whole trace breaks too is told of once. */
public final class RuleAssertionError extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final transient List<Fact> failures;

    public RuleAssertionError(String message, List<Fact> failures) {
        super(message);
        this.failures = List.copyOf(failures);
    }

    List<Fact> failures() {
        return failures;
    }
}
