package dev.busbench.exchange;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request and what came of it.
 *
 * @param answers the reply, and then any frames that {@link Dialect#follows} it
 * @param until when the next exchange began, or the bus could no longer be read
 * @param isOpenEnded whether noise or the capture's end hides what came next
 * @param isWaitedOut whether the reply window had surely closed by {@code until}
 */
public record Exchange<F extends BusFrame>(
        F request, List<F> answers, long until, boolean isOpenEnded, boolean isWaitedOut) {

    /** The first frame that came back. */
    public @Nullable F reply() {
        return answers.isEmpty() ? null : answers.get(0);
    }

    /** The exchange's last frame. */
    public F last() {
        return answers.isEmpty() ? request : answers.get(answers.size() - 1);
    }

    /** Whether a reply may have come where the capture does not show it. */
    public boolean isCut() {
        return isOpenEnded && answers.isEmpty() && !isWaitedOut;
    }
}
