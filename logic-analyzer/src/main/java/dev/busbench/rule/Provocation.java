package dev.busbench.rule;

import dev.busbench.trace.Note;
import java.util.Set;

/**
 * Opens or closes a stretch in which the harness breaks rules on purpose, to see how the device takes it. Violations of
 * those rules in the stretch are the harness's own, and are not counted.
 */
public record Provocation(String what, Set<Rule> excused, boolean opens) implements Note {

    @Override
    public String text() {
        return opens ? what : "end of " + what;
    }
}
