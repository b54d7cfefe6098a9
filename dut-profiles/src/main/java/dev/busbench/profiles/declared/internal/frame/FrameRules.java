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
        for (Side side : List.of(Side.MASTER, Side.SLAVES)) {
            String what = side == Side.MASTER ? "request" : "reply";
            if (!catalog.from(side).isEmpty()) {
                faults.add(Fault.of("malformed-" + what, side, "a " + what + " fits no layout", format(side)));
            }
            if (catalog.from(side).stream().anyMatch(Layout::hasChecksum)) {
                faults.add(Fault.of("bad-" + what + "-checksum", side, "a checksum has a wrong bit", checksum(side)));
            }
        }
        if (!catalog.replies().isEmpty()) {
            faults.add(Fault.of("wrong-reply", Side.SLAVES, "a reply does not belong to its request", REPLY_MATCHES));
        }
        return faults;
    }
}
