package dev.busbench.exchange;

import dev.busbench.rule.Retries;
import org.apiguardian.api.API;

/** How a protocol's master repeats a failed request. The tracker asks about each exchange, in the order of these methods. */
@API(status = API.Status.INTERNAL)
public interface RetryScheme<F extends BusFrame> {

    /** What a request is to the one before it. */
    enum Attempt {
        FIRST,
        /** It may be a repeat of one that the capture does not show. */
        FIRST_SEEN,
        REPEAT,
        /** A request of a kind that is never repeated. It ends the one before. */
        OTHER,
        /** It cannot be told, so the count is dropped. */
        UNKNOWN
    }

    /** What the master must make of a reply. */
    enum Answer {
        ACCEPTED,
        REFUSED,
        /** A master may take it or leave it. */
        UNCLEAR
    }

    /** The counter, which the tracker keeps up to date. */
    Retries retries();

    /** Which attempt an exchange is. */
    Attempt attempt(Exchange<F> exchange);

    /** What a reply means for the next attempt. */
    default Answer answer(F request, F reply) {
        return Answer.ACCEPTED;
    }

    /** The counter now includes the exchange. */
    default void counted(Exchange<F> exchange) {}
}
