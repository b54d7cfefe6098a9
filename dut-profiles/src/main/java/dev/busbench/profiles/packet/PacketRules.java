package dev.busbench.profiles.packet;

import dev.busbench.profile.Profiles;
import dev.busbench.profiles.internal.Declarations;
import dev.busbench.rule.Rule;
import dev.busbench.rule.RuleSet;
import dev.busbench.rule.Side;
import java.util.List;
import org.apiguardian.api.API;

/** The rules of {@code uart-packet-net}. */
public final class PacketRules {
    private static final Declarations<Rule> RULES = new Declarations<>();

    public static final Rule PACKET_FORMAT =
            RULES.add(Rule.of("packet-format", Side.BOTH, "sync, length and characters are well formed"));
    public static final Rule CRC = RULES.add(Rule.of("crc", Side.BOTH, "the CRC is right"));
    public static final Rule HOST_INITIATES =
            RULES.add(Rule.of("host-initiates", Side.SLAVES, "a node sends only to answer a packet for its unit"));
    public static final Rule NODE_ANSWERS =
            RULES.add(Rule.of("node-answers", Side.SLAVES, "a fitted node answers in time"));
    public static final Rule NO_ACK_ON_CORRUPTION =
            RULES.add(Rule.of("no-ack-on-corruption", Side.BOTH, "a corrupted packet is never ACKed"));
    public static final Rule RETRANSMIT =
            RULES.add(Rule.of("retransmit", Side.BOTH, "an unacknowledged packet is sent again, unchanged"));
    public static final Rule RETRY_LIMIT = RULES.add(Rule.of(
            "retry-limit", Side.MASTER, "the host gives up after just the set repeats, and stops polling the node"));
    public static final Rule PRIORITY_ORDER =
            RULES.add(Rule.of("priority-order", Side.BOTH, "queued packets leave by priority")
                    .live());
    public static final Rule REACTIVATION =
            RULES.add(Rule.of("reactivation", Side.MASTER, "a reactivated node is polled again")
                    .live());

    @API(status = API.Status.INTERNAL)
    public static final List<Rule> ALL = RULES.all();

    private PacketRules() {}

    /** All nine. */
    public static RuleSet all() {
        return RuleSet.of(Profiles.named("uart-packet-net"));
    }
}
