package dev.busbench.profiles.declared.internal.spec;

import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.timing.Limits;
import java.util.List;
import java.util.Optional;

/** One step of a test in a file. */
public sealed interface StepSpec {
    /** The fields that it measures. */
    default List<FieldBounds> measured() {
        return List.of();
    }

    /** A pause. */
    record Wait(long nanos) implements StepSpec {}

    /**
     * The next message of a kind that has some values.
     *
     * @param within how long it may take; if empty, by its period
     */
    record Receive(FrameContent expected, Optional<Long> within, List<FieldBounds> measured) implements StepSpec {}

    /**
     * A request, and what must come of it.
     *
     * @param expected the reply and some of its values; if empty, any reply that is due
     * @param isUnanswered whether no reply may come
     * @param delay limits for the reply's delay, if that is measured
     */
    record Send(
            FrameContent request,
            Optional<FrameContent> expected,
            boolean isUnanswered,
            List<FieldBounds> measured,
            Optional<Limits> delay)
            implements StepSpec {}
}
