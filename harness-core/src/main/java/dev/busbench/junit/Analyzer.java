package dev.busbench.junit;

import dev.busbench.rule.Judgement;
import dev.busbench.rule.Rule;
import dev.busbench.trace.Trace;
import java.util.Set;

/** The logic analyzer on the bench. It records the whole test; these methods give access to parts of that. */
public interface Analyzer {

    /** Runs an action, and returns the trace of the time that it took. */
    Trace record(Runnable action);

    /** Everything since the bench was opened. */
    Trace trace();

    /** The same, without what the board's lines did as it started. */
    default Trace afterStartUp() {
        return trace();
    }

    /** The judgement of everything since the bench was opened. */
    Judgement judgement();

    /** Runs an action in which the harness breaks these rules on purpose, so that the device is not blamed for it. */
    void provoke(String what, Set<Rule> excused, Runnable action);
}
