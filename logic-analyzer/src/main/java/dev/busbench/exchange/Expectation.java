package dev.busbench.exchange;

import dev.busbench.rule.Rule;

/** What the slaves must do about a request. */
public sealed interface Expectation {
    /** No rule says, as for a request that cannot be read. */
    Expectation ANYTHING = new Anything();

    /** A fitted device must answer. */
    record Reply(long address) implements Expectation {}

    /** The parameters do not list this address. A device may answer at it, and then owes replies from there on. */
    record ReplyIfPresent(long address) implements Expectation {}

    /** A fitted device may answer, and may keep silent, as one that was told to listen only. */
    record ReplyOrSilence(long address) implements Expectation {}

    /**
     * No device may answer.
     *
     * @param why the end of the message if one does, such as {@code a broadcast must get no reply}
     * @param isForUnlisted whether the only reason is that the parameters do not list the address
     */
    record Silence(Rule rule, String why, boolean isForUnlisted) implements Expectation {}

    /** See {@link #ANYTHING}. */
    record Anything() implements Expectation {}

    /** Silence, for a request that never gets a reply. */
    static Expectation silence(Rule rule, String why) {
        return new Silence(rule, why, false);
    }

    /** Silence, for a request to an address that the parameter of this name does not list. */
    static Expectation unlisted(Rule rule, String parameter) {
        return new Silence(rule, "no device is fitted at that address (see " + parameter + ")", true);
    }
}
