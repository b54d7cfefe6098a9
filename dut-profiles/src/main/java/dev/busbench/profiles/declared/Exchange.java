package dev.busbench.profiles.declared;

import java.util.Optional;

/**
 * A request and what came of it.
 *
 * @param request empty if the frame was damaged
 * @param answer the first frame that came back
 * @param hasFailed whether it called for a reply, and got no sound one in time
 */
record Exchange(Frame sent, Optional<Message> request, Optional<Frame> answer, boolean hasFailed) {
    long end() {
        return answer.orElse(sent).end();
    }

    /** Whether this sends again what failed in the exchange before. */
    boolean repeats(Exchange before) {
        return before.hasFailed() && request.equals(before.request());
    }
}
