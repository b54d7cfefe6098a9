package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.profile.Fault;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import java.util.ArrayList;
import java.util.List;

/** The rules that follow from the frames alone, and their faults. */
public final class FrameRules {
    static final Rule REQUEST_FORMAT = Rule.of("request-format", Side.MASTER, "each request has one of the layouts");
    static final Rule REQUEST_CHECKSUM =
            Rule.of("request-checksum", Side.MASTER, "each request has the right checksum");
    static final Rule REPLY_FORMAT = Rule.of("reply-format", Side.SLAVES, "each reply has one of the layouts");
    static final Rule REPLY_CHECKSUM = Rule.of("reply-checksum", Side.SLAVES, "each reply has the right checksum");
    public static final Rule MESSAGE_FORMAT =
            Rule.of("message-format", Side.SLAVES, "each message has one of the layouts");
    public static final Rule MESSAGE_CHECKSUM =
            Rule.of("message-checksum", Side.SLAVES, "each message has the right checksum");
    public static final Rule REPLY_MATCHES =
            Rule.of("reply-matches", Side.SLAVES, "a reply follows a request, and is one that the request calls for");

    /** The fault that only a test's measurement shows. */
    public static final Fault OUT_OF_LIMITS =
            Fault.of("reads-out-of-limits", Side.SLAVES, "a value that a test measures is out of its limits");

    private FrameRules() {}

    public static Rule format(Side sender) {
        return sender == Side.MASTER ? REQUEST_FORMAT : REPLY_FORMAT;
    }

    public static Rule checksum(Side sender) {
        return sender == Side.MASTER ? REQUEST_CHECKSUM : REPLY_CHECKSUM;
    }

    /** A fault for each rule that applies to these frames. */
    public static List<Fault> faults(FrameCatalog catalog) {
        List<Fault> faults = new ArrayList<>();
        add(faults, "request", catalog.requests(), REQUEST_FORMAT, REQUEST_CHECKSUM);
        add(
                faults,
                "reply",
                catalog.from(Side.SLAVES).stream().filter(catalog::isReply).toList(),
                REPLY_FORMAT,
                REPLY_CHECKSUM);
        add(faults, "message", catalog.messages(), MESSAGE_FORMAT, MESSAGE_CHECKSUM);
        if (!catalog.pairings().isEmpty()) {
            faults.add(Fault.of("wrong-reply", Side.SLAVES, "a reply does not belong to its request", REPLY_MATCHES));
        }
        return faults;
    }

    private static void add(List<Fault> faults, String what, List<Layout> layouts, Rule format, Rule checksum) {
        if (!layouts.isEmpty()) {
            faults.add(Fault.of("malformed-" + what, format.side(), "a " + what + " fits no layout", format));
        }
        if (layouts.stream().anyMatch(Layout::hasChecksum)) {
            faults.add(Fault.of("bad-" + what + "-checksum", format.side(), "a checksum has a wrong bit", checksum));
        }
    }
}
