package dev.busbench.profiles.declared;

import dev.busbench.timing.Limits;
import java.util.List;
import java.util.Optional;

/** One step of a test in a file. */
sealed interface Step {
    /** A pause. */
    record Wait(long nanos) implements Step {}

    /**
     * A request, and what must come of it.
     *
     * @param expected the reply and some of its values; if empty, any reply that is due
     * @param isUnanswered whether no reply may come
     * @param delay limits for the reply's delay, if that is measured
     */
    record Send(
            Message request,
            Optional<Message> expected,
            boolean isUnanswered,
            List<Bounds> measured,
            Optional<Limits> delay)
            implements Step {}
}
