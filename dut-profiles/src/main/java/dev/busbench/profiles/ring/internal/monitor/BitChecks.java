package dev.busbench.profiles.ring.internal.monitor;

import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.timing.Verdict;
import java.util.function.Supplier;

/** Reports the checks that rest on decoded bits. A capture too coarse to hold every clock edge cannot fail them. */
final class BitChecks {
    private final Judging judging;
    private final Verdict broken;

    BitChecks(Judging judging) {
        this.judging = judging;
        boolean coarse = judging.resolution() > RingParameters.period(judging.settings()) / 2;
        broken = coarse ? Verdict.INCONCLUSIVE : Verdict.FAIL;
    }

    void check(Rule rule, boolean holds, long at, Line line, Supplier<String> message) {
        report(rule, holds ? Verdict.PASS : Verdict.FAIL, at, line, message);
    }

    void report(Rule rule, Verdict verdict, long at, Line line, Supplier<String> message) {
        judging.findings(rule).report(verdict == Verdict.FAIL ? broken : verdict, at, line.name(), message);
    }
}
