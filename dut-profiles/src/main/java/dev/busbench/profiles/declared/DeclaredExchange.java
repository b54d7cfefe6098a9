package dev.busbench.profiles.declared;

import dev.busbench.exchange.internal.Exchange;
import java.util.Optional;

/**
 * An exchange as the rules on order, times and retries see it.
 *
 * @param request empty if the frame was damaged
 * @param answer the first frame that came back
 * @param hasFailed whether it called for a reply, and got no sound one in time
 */
record DeclaredExchange(Frame sent, Optional<Message> request, Optional<Frame> answer, boolean hasFailed) {
    /** {@code window} is the longest that a reply may take to start. */
    static DeclaredExchange of(Exchange<HeardFrame> exchange, Plan plan, long window) {
        HeardFrame sent = exchange.request();
        Optional<Frame> answer = Optional.ofNullable(exchange.reply()).map(HeardFrame::frame);
        boolean isAnswered = answer.filter(own -> own.isSound() && own.start() <= sent.end() + window)
                .isPresent();
        return new DeclaredExchange(
                sent.frame(),
                sent.asRequest(),
                answer,
                sent.asRequest().filter(plan::asks).isPresent() && !isAnswered);
    }

    long end() {
        return answer.orElse(sent).end();
    }

    /** Whether this sends again what failed in the exchange before. */
    boolean repeats(DeclaredExchange before) {
        return before.hasFailed() && request.equals(before.request());
    }
}
