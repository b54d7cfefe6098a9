package dev.busbench.exchange;

import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/**
 * What a tracker needs to know of one protocol's frames. The tracker may ask a question more than once and out of order,
 * so only {@link #closed} and {@link #unpaired} may change anything. Those two get every frame once, in order.
 */
public interface Dialect<F extends BusFrame> {
    /** What the slaves must do about a request. */
    Expectation expects(F request);

    /** A frame, in a message. Frames that differ must read differently. */
    default String describe(F frame, Side sender) {
        return frame.toString();
    }

    /** A device, in a message, such as {@code node 2}. The default suits a bus with one device. */
    default String device(long address) {
        return "the device";
    }

    /** What the protocol calls a reply. */
    default String replyName() {
        return "reply";
    }

    /** The row of the timing table that this request's reply is timed in. */
    default String latencyName(F request) {
        return "reply latency";
    }

    /** False if the reply names another device than the one that was asked. */
    default boolean isFromAddressee(F request, F reply) {
        return true;
    }

    /** Whether a frame that either side could have sent is the reply to the request before it. */
    default boolean mayAnswer(F request, F frame, boolean isInTime) {
        return isInTime;
    }

    /** Whether a reply says just what its request calls for. It tells whose turn it was at a capture's start. */
    default boolean fits(F request, F reply) {
        return true;
    }

    /** Whether nothing in two frames, nor their wires, shows that different sides sent them. */
    default boolean isAlike(F frame, F other) {
        return false;
    }

    /** Whether two frames that are alike have the same bytes. */
    default boolean isCopy(F frame, F other) {
        return false;
    }

    /** Whether the reply may as well be the next request of a master that had given up, for a reason of the protocol's own. */
    @API(status = API.Status.INTERNAL)
    default boolean mayBeRetry(Exchange<F> exchange) {
        return false;
    }

    /** Whether a frame after the reply belongs to the same exchange, as a receipt does. */
    default boolean follows(List<F> answers, F frame, boolean isInTime) {
        return false;
    }

    /** Whether a frame has a checksum that holds, so that noise cannot have made it. */
    default boolean isChecked(F frame) {
        return false;
    }

    /** Whether a frame is so damaged that it does not show whose turn comes next. */
    default boolean hidesTurn(F frame) {
        return false;
    }

    /**
     * An exchange is over. The tracker reports on its reply straight after this. Here the dialect counts it with {@link
     * dev.busbench.rule.Judging#transaction}, unless it {@linkplain Exchange#isCut is cut}, and checks its own rules.
     *
     * @param isAnswered whether a reply was owed, and came from the device that owed it
     */
    default void closed(Exchange<F> exchange, boolean isAnswered) {}

    /**
     * A frame is in no exchange, so it can only be judged by itself.
     *
     * @param isStray true if no request came before it, and false if the capture may hide one
     */
    default void unpaired(F frame, boolean isStray) {}
}
