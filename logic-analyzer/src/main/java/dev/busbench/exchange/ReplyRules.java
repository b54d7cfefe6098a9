package dev.busbench.exchange;

import dev.busbench.rule.Rule;
import org.apiguardian.api.API;

/**
 * The rules under which a tracker reports.
 *
 * @param line the line that carries the replies
 * @param answers broken by a reply that is late or missing
 * @param unasked broken by a reply with no request
 * @param addressed broken by a reply from another device than the one that was asked
 * @param within how long after a request's end its reply may start
 * @param hint ends the messages about missing and unasked replies; may be empty
 */
public record ReplyRules(
        String line, Rule answers, Rule unasked, Rule addressed, Timing timing, long within, String hint) {

    /** When a reply is due. */
    public enum Timing {
        /** Within the window. */
        DEADLINE,
        /** No rule sets a time. The window only helps to pair frames, and a missing reply is a doubt. */
        UNBOUNDED,
        /** In a slot that the master clocks. */
        SLOT
    }

    /** For replies that must start within a time. */
    public static ReplyRules deadline(String line, Rule answers, Rule unasked, long within) {
        return new ReplyRules(line, answers, unasked, unasked, Timing.DEADLINE, within, "");
    }

    /** For replies that the master clocks in. */
    @API(status = API.Status.INTERNAL)
    public static ReplyRules slot(String line, Rule answers, Rule unasked) {
        return new ReplyRules(line, answers, unasked, unasked, Timing.SLOT, 0, "");
    }

    /** These rules with a hint. */
    public ReplyRules withHint(String text) {
        return new ReplyRules(line, answers, unasked, addressed, timing, within, text);
    }
}
