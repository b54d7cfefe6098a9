package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.exchange.Exchange;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import java.util.Optional;

/**
 * An exchange as the rules on order, times and retries see it.
 *
 * @param request empty if the frame was damaged
 * @param answer the first frame that came back
 * @param hasFailed whether it called for a reply, and got no sound one in time
 */
record DeclaredExchange(
        DeclaredFrame sent, Optional<FrameContent> request, Optional<DeclaredFrame> answer, boolean hasFailed) {
    /** {@code window} is the longest that a reply may take to start. */
    static DeclaredExchange of(Exchange<HeardFrame> exchange, ProtocolSpec spec, long window) {
        HeardFrame sent = exchange.request();
        Optional<DeclaredFrame> answer = Optional.ofNullable(exchange.reply()).map(HeardFrame::frame);
        boolean isAnswered = answer.filter(own -> own.isSound() && own.start() <= sent.end() + window)
                .isPresent();
        return new DeclaredExchange(
                sent.frame(),
                sent.asRequest(),
                answer,
                sent.asRequest().filter(spec::asks).isPresent() && !isAnswered);
    }

    long end() {
        return answer.orElse(sent).end();
    }

    /** Whether this sends again what failed in the exchange before. */
    boolean repeats(DeclaredExchange before) {
        return before.hasFailed() && request.equals(before.request());
    }
}
