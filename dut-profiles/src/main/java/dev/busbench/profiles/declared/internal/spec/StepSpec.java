package dev.busbench.profiles.declared.internal.spec;

import dev.busbench.profiles.declared.internal.frame.FieldBounds;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.timing.Limits;
import java.util.List;
import java.util.Optional;

/** One step of a test in a file. */
public sealed interface StepSpec {
    /** A pause. */
    record Wait(long nanos) implements StepSpec {}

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
